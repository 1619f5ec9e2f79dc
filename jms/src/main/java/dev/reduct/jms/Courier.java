package dev.reduct.jms;

import dev.reduct.choreography.Role;
import jakarta.jms.Connection;
import jakarta.jms.ConnectionFactory;
import jakarta.jms.InvalidDestinationException;
import jakarta.jms.JMSException;
import jakarta.jms.JMSSecurityException;
import jakarta.jms.Message;
import jakarta.jms.MessageListener;
import java.io.IOException;
import java.io.StreamCorruptedException;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The thread that carries letters between a {@link Desk} and the broker, and connects again after a
 * failure. A client's calls can block beyond any timeout, so the location makes none of them.
 */
final class Courier {
  /** How long a transport that is closed early waits for its peers to take note. */
  private static final Duration LINGER = Duration.ofMillis(500);

  private static final Duration BETWEEN_TRIES = Duration.ofMillis(200);

  private static final Duration STALL = Duration.ofSeconds(1);
  private static final Duration SHORTEST_CALL = Duration.ofSeconds(2);
  private static final int SLOWEST_BYTES_PER_MILLI = 50;

  private final Calls calls = new Calls();
  private final Desk desk;
  private final JmsOptions options;
  private final Role self;
  private final BiFunction<Role, Role, String> queues;
  private final @Nullable ConnectionFactory factory;
  private final Thread thread = helper().unstarted(this::serve);
  private volatile Connection connection;
  private Line line;

  /** Without a factory, only a client that reconnects by itself outlives a failure. */
  Courier(
      Desk desk,
      JmsOptions options,
      String run,
      Role self,
      @Nullable ConnectionFactory factory,
      Connection connection)
      throws JMSException {
    this.desk = desk;
    this.options = options;
    this.self = self;
    this.queues = (from, to) -> options.queue(run, from, to);
    this.factory = factory;
    this.connection = connection;
    this.line = new Line(connection);
  }

  void start() {
    thread.start();
  }

  /** Tells whether the broker has stopped answering, so that no farewell would get through. */
  boolean isStalled() {
    return calls.hasWaitedFor(STALL);
  }

  /** Waits until so many nanoseconds have passed for the work to end, and then abandons it. */
  void dismiss(long patience) {
    boolean interrupted = Thread.interrupted();
    try {
      if (!thread.join(Duration.ofNanos(patience))) {
        thread.interrupt();
        discard(connection);
      }
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void serve() {
    try {
      for (boolean isBroken = false; !desk.read(this::isDone); ) {
        isBroken = !tryToCarry(isBroken);
      }
      withdrawLeftovers();
    } catch (InterruptedException | IOException | JMSException | RuntimeException e) {
      desk.change(() -> desk.failure = options.failure(e));
    } finally {
      calls.end();
      Line.closeQuietly(connection);
    }
  }

  /** Tells whether a round went well. A failure that another try cannot mend is thrown. */
  private boolean tryToCarry(boolean isBroken)
      throws InterruptedException, IOException, JMSException {
    try {
      if (isBroken) {
        reconnect();
      }
      carry();
      return true;
    } catch (JMSSecurityException | InvalidDestinationException refusal) {
      throw refusal;
    } catch (JMSException | RuntimeException e) {
      if (isBroken && factory == null) {
        throw e;
      }
      desk.change(() -> desk.loseBroker(options.failure(e)));
      Thread.sleep(isBroken ? BETWEEN_TRIES : Duration.ZERO);
      return false;
    }
  }

  private void reconnect() throws JMSException, InterruptedException {
    ConnectionFactory source = factory;
    if (source == null) {
      line.hangUp();
    } else {
      discard(connection);
      connection = calls.within(patience(), () -> connectUnlessGivenUp(source));
    }
    Connection current = connection;
    line = calls.within(patience(), () -> new Line(current));
  }

  private Connection connectUnlessGivenUp(ConnectionFactory source) throws JMSException {
    Connection fresh = options.connect(source);
    if (Thread.currentThread().isInterrupted()) {
      discard(fresh);
    }
    return fresh;
  }

  /** Returns the time for one call, which leaves enough to connect again before a peer gives up. */
  private Duration patience() {
    return factory == null
        ? options.longestOutage()
        : Collections.max(List.of(SHORTEST_CALL, options.silence().dividedBy(5)));
  }

  /** Posts a letter to each peer for which one is due, and then waits for more to do. */
  private void carry() throws JMSException, IOException, InterruptedException {
    Line current = line;
    current.requireWorking();
    for (Map.Entry<Role, Conversation> entry : conversations().entrySet()) {
      Role peer = entry.getKey();
      Conversation conversation = entry.getValue();
      if (!line.hears(peer)) {
        MessageListener listener = message -> deliver(message, conversation);
        calls.run(patience(), () -> current.listen(peer, queues.apply(peer, self), listener));
      }
      post(peer, conversation);
    }
    desk.change(desk::regainBroker);
    desk.await(Long.MAX_VALUE, () -> hasWork() ? true : null);
  }

  private boolean hasWork() {
    long now = System.nanoTime();
    return line.hasFailed()
        || isDone()
        || desk.conversations.entrySet().stream()
            .anyMatch(it -> !line.hears(it.getKey()) || it.getValue().hasLetter(now));
  }

  private void post(Role peer, Conversation conversation)
      throws JMSException, InterruptedException {
    if (!desk.read(() -> conversation.hasLetter(System.nanoTime()))) {
      return;
    }
    Letter letter = desk.read(() -> conversation.next(System.nanoTime()));
    try {
      Line current = line;
      calls.run(
          patience().plusMillis(letter.frame().length / SLOWEST_BYTES_PER_MILLI),
          () -> current.post(queues.apply(self, peer), letter));
      desk.change(() -> conversation.posted(letter));
    } catch (JMSException | RuntimeException e) {
      desk.change(() -> conversation.failed(letter));
      throw e;
    }
  }

  /** Runs on a thread of the client's. */
  private void deliver(Message message, Conversation conversation) {
    try {
      Letter letter = Letter.in(message);
      if (letter == null) {
        throw new StreamCorruptedException("a message is no frame");
      }
      desk.await(Long.MAX_VALUE, () -> mustHoldBack(conversation) ? null : true);
      desk.change(() -> conversation.hear(letter, System.nanoTime()));
    } catch (IOException e) {
      desk.change(() -> conversation.fail(e));
    } catch (JMSException | RuntimeException unread) {
      // The connection has failed within a large message, which will be missed and sent again.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean mustHoldBack(Conversation conversation) {
    return conversation.isFull() && desk.closedAt == null && desk.failure == null;
  }

  private boolean isDone() {
    Long closedAt = desk.closedAt;
    if (desk.failure != null || closedAt == null) {
      return desk.failure != null;
    }
    boolean hasLingered = System.nanoTime() - closedAt > LINGER.toNanos();
    return desk.conversations.values().stream()
        .allMatch(it -> it.isOver() || (hasLingered && !it.holdsMail()));
  }

  private void withdrawLeftovers() throws JMSException {
    for (Map.Entry<Role, Conversation> entry : conversations().entrySet()) {
      for (String selector : desk.read(entry.getValue()::leftovers)) {
        line.withdraw(queues.apply(self, entry.getKey()), selector);
      }
    }
  }

  private Map<Role, Conversation> conversations() {
    return desk.read(() -> new LinkedHashMap<>(desk.conversations));
  }

  private static void discard(Connection broken) {
    helper().start(() -> Line.closeQuietly(broken));
  }

  private static Thread.Builder helper() {
    return Thread.ofPlatform().daemon().name("reduct-courier");
  }
}
