package dev.reduct.choreography.internal;

import io.vavr.control.Option;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** The frames from one peer that wait to be taken, and then the reason why there are no more. */
final class Inbox {
  /** A sender that is this far ahead waits, so that it cannot fill the heap. */
  private static final int MOST_BYTES = 1 << 20;

  private static final int BYTES_AROUND_A_FRAME = 32;

  private final ReentrantLock lock = new ReentrantLock();
  private final Condition changed = lock.newCondition();
  private final Queue<byte[]> frames = new ArrayDeque<>();
  private long bytes;
  private @Nullable IOException end;

  void put(byte[] frame) throws IOException, InterruptedException {
    lock.lock();
    try {
      while (end == null && bytes >= MOST_BYTES) {
        changed.await();
      }
      if (end != null) {
        throw end;
      }
      frames.add(frame);
      bytes += frame.length + BYTES_AROUND_A_FRAME;
      changed.signalAll();
    } finally {
      lock.unlock();
    }
  }

  Option<byte[]> take(Duration timeout) throws IOException, InterruptedException {
    long nanos = TimeUnit.NANOSECONDS.convert(timeout);
    lock.lock();
    try {
      while (frames.isEmpty()) {
        if (end != null) {
          throw end;
        }
        if (nanos <= 0) {
          return Option.none();
        }
        nanos = changed.awaitNanos(nanos);
      }
      byte[] frame = frames.remove();
      bytes -= frame.length + BYTES_AROUND_A_FRAME;
      changed.signalAll();
      return Option.some(frame);
    } finally {
      lock.unlock();
    }
  }

  void end(IOException reason) {
    lock.lock();
    try {
      end = end == null ? reason : end;
      changed.signalAll();
    } finally {
      lock.unlock();
    }
  }
}
