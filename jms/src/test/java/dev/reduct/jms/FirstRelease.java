package dev.reduct.jms;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.choreography.Role;
import dev.reduct.choreography.Transport;
import io.vavr.control.Option;
import jakarta.jms.BytesMessage;
import jakarta.jms.ConnectionFactory;
import jakarta.jms.JMSConsumer;
import jakarta.jms.JMSContext;
import jakarta.jms.JMSException;
import jakarta.jms.JMSProducer;
import jakarta.jms.Queue;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Speaks with one peer as release 1.0 does, and demands all that it demands. */
final class FirstRelease implements Transport {
  private static final String IDENTITY = "first";

  private final JMSContext context;
  private final String run;
  private final Role self;
  private @Nullable JMSConsumer consumer;
  private @Nullable String peer;
  private long sent;
  private long received;

  FirstRelease(ConnectionFactory factory, String run, Role self) {
    this.context = factory.createContext();
    this.run = run;
    this.self = self;
  }

  @Override
  public void send(Role receiver, byte[] frame) {
    JMSProducer producer =
        context
            .createProducer()
            .setProperty("reductNumber", sent++)
            .setProperty("reductFrom", IDENTITY);
    if (peer != null) {
      producer.setProperty("reductFor", peer);
    }
    producer.send(queue(self, receiver), frame);
  }

  @Override
  public Option<byte[]> receive(Role sender, Duration timeout) throws IOException {
    if (consumer == null) {
      consumer = context.createConsumer(queue(sender, self));
    }
    try {
      while (true) {
        BytesMessage message = (BytesMessage) consumer.receive();
        long number = (Long) message.getObjectProperty("reductNumber");
        String from = (String) message.getObjectProperty("reductFrom");
        assertThat(message.getObjectProperty("reductFor")).isIn(null, IDENTITY);
        assertThat(from).isNotNull().isEqualTo(peer == null ? from : peer);
        assertThat(number).isLessThanOrEqualTo(received);
        if (number == received) {
          peer = from;
          received++;
          return Option.some(message.getBody(byte[].class));
        }
      }
    } catch (JMSException e) {
      throw new IOException(e);
    }
  }

  @Override
  public void close() {
    context.close();
  }

  private Queue queue(Role sender, Role receiver) {
    return context.createQueue(String.join(".", "reduct", run, sender.name(), receiver.name()));
  }
}
