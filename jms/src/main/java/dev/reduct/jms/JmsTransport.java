package dev.reduct.jms;

import dev.reduct.choreography.Role;
import dev.reduct.choreography.Transport;
import io.vavr.control.Option;
import jakarta.jms.BytesMessage;
import jakarta.jms.Connection;
import jakarta.jms.ConnectionFactory;
import jakarta.jms.JMSException;
import jakarta.jms.Message;
import jakarta.jms.MessageConsumer;
import jakarta.jms.MessageProducer;
import jakarta.jms.Queue;
import jakarta.jms.Session;
import java.io.EOFException;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A transport over a Jakarta Messaging broker.
 *
 * {@snippet :
 * static void sell(ConnectionFactory factory) throws IOException {
 *   pirouette.endpoint(network, seller)
 *       .withPeerTimeout(Duration.ofSeconds(30))
 *       .run(JmsTransport.connect(factory, "order-4711", seller));
 * }
 * }
 *
 * <p>Each ordered pair of locations has the queue {@code reduct.RUN.SENDER.RECEIVER}, with {@code
 * -} for a prime. The broker must create it on demand, or have it. Frames travel as persistent byte
 * messages of up to 64 MB. One that is delivered twice is dropped, and one that is lost fails the
 * run.
 *
 * <p>Give each run a new name. If a name is used again, what the earlier run left behind may fail
 * the later one, but never passes for its values. A broker does not say that a peer has died, so
 * give the endpoint a timeout.
 */
public final class JmsTransport implements Transport {
  /** How soon a wait notices that the connection has failed. */
  private static final long MILLIS_PER_WAIT = 200;

  private final Connection connection;
  private final Session sending;
  private final Session receiving;
  private final MessageProducer producer;
  private final String run;
  private final Role self;
  private final String identity = UUID.randomUUID().toString();
  private final Map<Role, Conversation> conversations = new HashMap<>();
  private final Map<Role, MessageConsumer> consumers = new HashMap<>();
  private volatile @Nullable IOException failure;

  private JmsTransport(Connection connection, String run, Role self) throws JMSException {
    this.connection = connection;
    this.run = run;
    this.self = self;
    this.sending = connection.createSession(false, Session.AUTO_ACKNOWLEDGE);
    this.receiving = connection.createSession(false, Session.AUTO_ACKNOWLEDGE);
    this.producer = sending.createProducer(null);
    connection.setExceptionListener(cause -> failure = brokerFailed(cause));
    connection.start();
  }

  /**
   * Connects one location of a run to the broker.
   *
   * @param run the name that all its locations use: letters, digits, {@code -} and {@code _}
   * @throws IOException if the broker cannot be reached
   */
  public static Transport connect(ConnectionFactory factory, String run, Role location)
      throws IOException {
    requireName(run);
    try {
      return over(factory.createConnection(), run, location);
    } catch (JMSException e) {
      throw brokerFailed(e);
    }
  }

  /** Does as {@link #connect}, over a connection that the transport then owns and closes. */
  public static Transport over(Connection connection, String run, Role location)
      throws IOException {
    requireName(run);
    try {
      return new JmsTransport(connection, run, Objects.requireNonNull(location));
    } catch (JMSException e) {
      closeQuietly(connection);
      throw brokerFailed(e);
    }
  }

  @Override
  public void send(Role receiver, byte[] frame) throws IOException, InterruptedException {
    requireWorking();
    try {
      BytesMessage message = sending.createBytesMessage();
      conversationWith(receiver).fill(message, frame);
      producer.send(queue(sending, self, receiver), message);
    } catch (JMSException | RuntimeException e) {
      // JMS clients report an interrupt, or a close from another thread, as various unchecked
      // exceptions.
      requireWorking();
      throw brokerFailed(e);
    }
  }

  @Override
  public Option<byte[]> receive(Role sender, Duration timeout)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    long patience = TimeUnit.MILLISECONDS.convert(timeout);
    try {
      for (long waited = 0;
          waited <= Math.max(0, patience);
          waited = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start)) {
        requireWorking();
        Message message =
            consumerOf(sender).receive(Math.clamp(patience - waited, 1, MILLIS_PER_WAIT));
        byte[] frame = message == null ? null : conversationWith(sender).frameIn(message);
        if (frame != null) {
          return Option.some(frame);
        }
      }
      return Option.none();
    } catch (JMSException | RuntimeException e) {
      requireWorking();
      throw brokerFailed(e);
    }
  }

  @Override
  public void close() {
    failure = new EOFException("the transport is closed");
    closeQuietly(connection);
  }

  private Conversation conversationWith(Role peer) {
    return conversations.computeIfAbsent(peer, unused -> new Conversation(identity));
  }

  private MessageConsumer consumerOf(Role sender) throws JMSException {
    MessageConsumer consumer = consumers.get(sender);
    if (consumer == null) {
      consumer = receiving.createConsumer(queue(receiving, sender, self));
      consumers.put(sender, consumer);
    }
    return consumer;
  }

  private Queue queue(Session session, Role sender, Role receiver) throws JMSException {
    return session.createQueue(
        String.join(".", "reduct", run, sender.name(), receiver.name()).replace('\'', '-'));
  }

  private void requireWorking() throws IOException, InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    IOException known = failure;
    if (known != null) {
      throw known;
    }
  }

  private static void requireName(String run) {
    if (!run.matches("[A-Za-z0-9_-]+")) {
      throw new IllegalArgumentException(
          "the name of a run has only letters, digits, `-` and `_`, unlike `" + run + "`");
    }
  }

  private static IOException brokerFailed(Exception cause) {
    return new IOException("the connection to the broker failed: " + cause.getMessage(), cause);
  }

  private static void closeQuietly(Connection connection) {
    try {
      connection.close();
    } catch (JMSException alreadyBroken) {
      // Each send has waited for the broker, so nothing is lost with the connection.
    }
  }
}
