package dev.reduct.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class DepthTest {
  private final Depth depth = new Depth();

  @Test
  void recursionGoesAMillionDeep() {
    assertThat(count(1_000_000)).isEqualTo(1_000_000);
  }

  @Test
  void shallowWorkStaysOnTheCallingThread() {
    assertThat(below(100, Thread::currentThread)).isSameAs(Thread.currentThread());
  }

  @Test
  void aNullResultPassesUp() {
    assertThat(below(1_000, () -> (String) null)).isNull();
  }

  @Test
  void anExceptionPassesUpUnchanged() {
    RuntimeException thrown = new IllegalStateException();
    Supplier<String> failing =
        () -> {
          throw thrown;
        };

    assertThatThrownBy(() -> below(10_000, failing)).isSameAs(thrown);
    assertThat(count(10_000)).isEqualTo(10_000);
  }

  @Test
  void anInterruptPassesDownAndStaysSet() {
    Thread caller = Thread.currentThread();

    boolean seenBelow =
        below(
            2_000,
            () -> {
              caller.interrupt();
              return waitsUntilInterrupted();
            });

    assertThat(Thread.interrupted()).isTrue();
    assertThat(seenBelow).isTrue();
  }

  @Test
  void anEarlierInterruptIsSeenBelowAtOnce() {
    Thread.currentThread().interrupt();

    boolean seenBelow = below(2_000, () -> Thread.currentThread().isInterrupted());

    assertThat(Thread.interrupted()).isTrue();
    assertThat(seenBelow).isTrue();
  }

  @Test
  void anInterruptRaisedBelowPassesUp() {
    below(
        2_000,
        () -> {
          Thread.currentThread().interrupt();
          return true;
        });

    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void aWideNodeAtAnyDepthStartsFewThreads() {
    for (int levels = 0; levels < 500; levels++) {
      Depth fresh = new Depth();
      Set<Thread> threads = new HashSet<>();
      Supplier<Boolean> wide =
          () -> {
            for (int child = 0; child < 1_000; child++) {
              below(fresh, 3, () -> threads.add(Thread.currentThread()));
            }
            return true;
          };

      below(fresh, levels, wide);

      assertThat(threads.size()).isLessThan(10);
    }
  }

  private int count(int n) {
    return n == 0 ? 0 : depth.descend(() -> count(n - 1)) + 1;
  }

  private <T> T below(int levels, Supplier<T> work) {
    return below(depth, levels, work);
  }

  private static <T> T below(Depth depth, int levels, Supplier<T> work) {
    return levels == 0 ? work.get() : depth.descend(() -> below(depth, levels - 1, work));
  }

  private static boolean waitsUntilInterrupted() {
    try {
      new CountDownLatch(1).await();
      return false;
    } catch (InterruptedException expected) {
      return true;
    }
  }
}
