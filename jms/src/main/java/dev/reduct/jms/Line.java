package dev.reduct.jms;

import dev.reduct.choreography.Role;
import jakarta.jms.Connection;
import jakarta.jms.DeliveryMode;
import jakarta.jms.JMSException;
import jakarta.jms.Message;
import jakarta.jms.MessageConsumer;
import jakarta.jms.MessageListener;
import jakarta.jms.MessageProducer;
import jakarta.jms.Queue;
import jakarta.jms.Session;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sessions on one connection, until it fails. Any call may block. */
final class Line {
  /** What is left when both sides are killed expires. A day allows for clocks that disagree. */
  private static final long MILLIS_TO_LIVE = Duration.ofDays(1).toMillis();

  private static final long MILLIS_FOR_A_LEFTOVER = 40;

  private final Connection connection;
  private final Session sending;
  private final MessageProducer producer;
  private final boolean isArtemis;
  private final Map<Role, Session> listening = new HashMap<>();
  private volatile @Nullable JMSException failure;

  Line(Connection connection) throws JMSException {
    this.connection = connection;
    this.sending = connection.createSession(false, Session.AUTO_ACKNOWLEDGE);
    this.producer = sending.createProducer(null);
    // ActiveMQ Classic gives the same name of its provider.
    this.isArtemis = connection.getMetaData().getClass().getName().contains(".artemis.");
    connection.setExceptionListener(cause -> failure = cause);
    connection.start();
  }

  boolean hasFailed() {
    return failure != null;
  }

  void requireWorking() throws JMSException {
    JMSException known = failure;
    if (known != null) {
      throw known;
    }
  }

  boolean hears(Role peer) {
    return listening.containsKey(peer);
  }

  /** A listener has its session to itself, and a message is acknowledged when it returns. */
  void listen(Role peer, String queue, MessageListener listener) throws JMSException {
    Session session = connection.createSession(false, Session.AUTO_ACKNOWLEDGE);
    listening.put(peer, session);
    consumerOf(queue, null, session).setMessageListener(listener);
  }

  void post(String queue, Letter letter) throws JMSException {
    producer.send(
        named(queue, sending),
        letter.toMessage(sending),
        letter.isBeat() ? DeliveryMode.NON_PERSISTENT : DeliveryMode.PERSISTENT,
        Message.DEFAULT_PRIORITY,
        MILLIS_TO_LIVE);
  }

  void withdraw(String queue, String selector) throws JMSException {
    try (MessageConsumer consumer = consumerOf(queue, selector, sending)) {
      while (consumer.receive(MILLIS_FOR_A_LEFTOVER) != null) {
        // Receiving it has removed it.
      }
    }
  }

  private MessageConsumer consumerOf(String name, @Nullable String selector, Session session)
      throws JMSException {
    Queue queue = named(name, session);
    if (isArtemis) {
      // A consumer would create the queue without its attributes.
      session.createProducer(queue).close();
    }
    return session.createConsumer(queue, selector);
  }

  /** No client can delete a queue, but Artemis deletes one that was created so, once it is idle. */
  private Queue named(String queue, Session session) throws JMSException {
    return session.createQueue(
        isArtemis && !queue.contains("?") ? queue + "?auto-delete=true" : queue);
  }

  /** Closes the sessions, and leaves the connection. */
  void hangUp() {
    listening.values().forEach(Line::closeQuietly);
    closeQuietly(sending);
  }

  static void closeQuietly(AutoCloseable resource) {
    try {
      resource.close();
    } catch (Exception alreadyBroken) {
      // A peer asks again for whatever is lost with it.
    }
  }
}
