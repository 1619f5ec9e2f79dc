package dev.reduct.jms;

import dev.reduct.choreography.Role;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a location, its {@link Courier} and the client's listeners share. They use it only inside
 * {@link #change} and {@link #await}, and never call the client there.
 */
final class Desk {
  /** A try at something that may have to wait. It gives none if it must be made again. */
  interface Attempt<T> {
    @Nullable T make() throws IOException;
  }

  private final ReentrantLock lock = new ReentrantLock();
  private final Condition changed = lock.newCondition();
  private final String identity = UUID.randomUUID().toString();
  private final JmsOptions options;

  final Map<Role, Conversation> conversations = new LinkedHashMap<>();

  /** When the transport was closed, by {@link System#nanoTime}. */
  @Nullable Long closedAt;

  /** Why the broker has been given up. */
  @Nullable IOException failure;

  private @Nullable IOException outage;
  private long outageStart;

  Desk(JmsOptions options) {
    this.options = options;
  }

  Conversation conversationWith(Role peer, boolean isOfEndpoint) {
    return conversations.computeIfAbsent(
        peer,
        unused -> {
          changed.signalAll();
          return new Conversation(identity, isOfEndpoint, options.silence(), System.nanoTime());
        });
  }

  void loseBroker(IOException reason) {
    if (outage == null) {
      outageStart = System.nanoTime();
    }
    outage = reason;
  }

  void regainBroker() {
    if (outage != null) {
      outage = null;
      conversations.values().forEach(it -> it.resume(System.nanoTime()));
    }
  }

  void change(Runnable action) {
    read(
        () -> {
          action.run();
          changed.signalAll();
          return true;
        });
  }

  <T> T read(Supplier<T> query) {
    lock.lock();
    try {
      return query.get();
    } finally {
      lock.unlock();
    }
  }

  /** Repeats an attempt until it gives something, or for so many nanoseconds. */
  <T> @Nullable T await(long patience, Attempt<T> attempt)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    lock.lockInterruptibly();
    try {
      while (true) {
        checkClocks();
        T result = attempt.make();
        if (result != null) {
          changed.signalAll();
          return result;
        }
        long left = patience - (System.nanoTime() - start);
        if (left <= 0) {
          return null;
        }
        long unused =
            changed.awaitNanos(Math.min(left, Conversation.beatOf(options.silence()) / 8));
      }
    } finally {
      lock.unlock();
    }
  }

  private void checkClocks() {
    long now = System.nanoTime();
    if (outage == null) {
      conversations.values().forEach(it -> it.checkPulse(now));
    } else if (failure == null && now - outageStart > options.longestOutage().toNanos()) {
      failure = outage;
    }
    IOException reason = failure;
    if (reason != null) {
      conversations.values().forEach(it -> it.fail(reason));
    }
  }
}
