package dev.reduct.jms;

import dev.reduct.choreography.Role;
import dev.reduct.choreography.Transport;
import dev.reduct.jms.Letter.Stage;
import io.vavr.control.Option;
import jakarta.jms.Connection;
import jakarta.jms.ConnectionFactory;
import jakarta.jms.JMSException;
import jakarta.jms.JMSRuntimeException;
import java.io.EOFException;
import java.io.IOException;
import java.time.Duration;
import java.util.Collection;
import java.util.Objects;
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
 * <p>Each ordered pair of locations has a queue, which {@link JmsOptions} names. The broker must
 * create it on demand, or have it. A frame of up to 64 MB arrives once and in order, even if a
 * connection drops or the broker restarts: the transport connects again, and sends again what its
 * peer misses. Once two locations have met, each notices if the other falls silent.
 *
 * <p>The name of a run can be used again, however the run ended. An endpoint takes back the
 * messages that nobody will read; those that it cannot are ignored by later runs, and expire after
 * a day. Artemis is asked to delete the queues once they are idle.
 *
 * <p>The transport has a thread of its own and uses message listeners, which a Jakarta EE container
 * forbids.
 */
public final class JmsTransport implements Transport {
  /** The most time that closing takes, unless the broker has yet to get frames. */
  private static final Duration CLOSING = Duration.ofSeconds(2);

  private final Desk desk;
  private final Courier courier;
  private final Duration silence;

  private JmsTransport(Desk desk, Courier courier, Duration silence) {
    this.desk = desk;
    this.courier = courier;
    this.silence = silence;
  }

  /**
   * Connects one location of a run to the broker, with {@link JmsOptions#DEFAULT}.
   *
   * @param run the name that all its locations use: letters, digits, {@code -} and {@code _}
   * @throws IOException if the broker cannot be reached
   */
  public static Transport connect(ConnectionFactory factory, String run, Role location)
      throws IOException {
    return connect(factory, run, location, JmsOptions.DEFAULT);
  }

  /** Does as {@link #connect(ConnectionFactory, String, Role)}, with other options. */
  public static Transport connect(
      ConnectionFactory factory, String run, Role location, JmsOptions options) throws IOException {
    requireName(run);
    Objects.requireNonNull(location);
    try {
      return start(options.connect(factory), factory, run, location, options);
    } catch (JMSException | JMSRuntimeException e) {
      throw options.failure(e);
    }
  }

  /**
   * Does as {@link #connect(ConnectionFactory, String, Role)}, over a connection that the transport
   * then owns and closes. It outlives a failure only if that connection mends itself.
   */
  public static Transport over(Connection connection, String run, Role location)
      throws IOException {
    requireName(run);
    return start(connection, null, run, Objects.requireNonNull(location), JmsOptions.DEFAULT);
  }

  private static Transport start(
      Connection connection,
      @Nullable ConnectionFactory factory,
      String run,
      Role location,
      JmsOptions options)
      throws IOException {
    Desk desk = new Desk(options);
    try {
      Courier courier = new Courier(desk, options, run, location, factory, connection);
      courier.start();
      return new JmsTransport(desk, courier, options.silence());
    } catch (JMSException | JMSRuntimeException e) {
      Line.closeQuietly(connection);
      throw options.failure(e);
    }
  }

  @Override
  public void expect(Collection<Role> peers) {
    desk.change(() -> peers.forEach(peer -> desk.conversationWith(peer, true)));
  }

  @Override
  public void send(Role receiver, byte[] frame) throws IOException, InterruptedException {
    desk.await(Long.MAX_VALUE, () -> conversationWith(receiver).offer(frame) ? true : null);
    desk.await(Long.MAX_VALUE, () -> conversationWith(receiver).hasHandedOver() ? true : null);
  }

  @Override
  public Option<byte[]> receive(Role sender, Duration timeout)
      throws IOException, InterruptedException {
    return Option.of(desk.await(nanosIn(timeout), () -> conversationWith(sender).take()));
  }

  @Override
  public boolean finish(Role peer, Duration timeout) throws IOException, InterruptedException {
    desk.change(() -> desk.conversationWith(peer, false).end(Stage.FINISHED));
    desk.await(
        nanosIn(timeout),
        () -> {
          Conversation conversation = conversationWith(peer);
          return (conversation.isOver() || conversation.hasFailed()) ? true : null;
        });
    return desk.await(0, () -> conversationWith(peer).isDelivered() ? true : null) != null;
  }

  @Override
  public void close() {
    desk.change(
        () -> {
          desk.closedAt = Objects.requireNonNullElseGet(desk.closedAt, System::nanoTime);
          desk.conversations.values().forEach(it -> it.end(Stage.QUIT));
        });
    courier.dismiss(desk.read(this::nanosLeftToClose));
  }

  private long nanosLeftToClose() {
    boolean holdsMail = desk.conversations.values().stream().anyMatch(Conversation::holdsMail);
    if (!holdsMail && courier.isStalled()) {
      return 0;
    }
    long spent = System.nanoTime() - Objects.requireNonNull(desk.closedAt);
    return (holdsMail ? CLOSING.plus(silence) : CLOSING).toNanos() - spent;
  }

  private Conversation conversationWith(Role peer) throws IOException {
    if (desk.closedAt != null) {
      throw new EOFException("the transport is closed");
    }
    return desk.conversationWith(peer, false);
  }

  private static long nanosIn(Duration timeout) {
    return Math.max(0, TimeUnit.NANOSECONDS.convert(timeout));
  }

  private static void requireName(String run) {
    if (!run.matches("[A-Za-z0-9_-]+")) {
      throw new IllegalArgumentException(
          "the name of a run has only letters, digits, `-` and `_`, unlike `" + run + "`");
    }
  }
}
