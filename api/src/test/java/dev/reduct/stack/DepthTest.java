package dev.reduct.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DepthTest {
  private final Depth depth = new Depth();

  @Test
  void recursionGoesAMillionDeep() {
    assertThat(count(1_000_000)).isEqualTo(1_000_000);
  }

  @Test
  void shallowWorkStaysOnTheCallingThread() {
    assertThat(below(200, Thread::currentThread)).isSameAs(Thread.currentThread());
  }

  @Test
  void aStackThatIsNearlyFullIsLeftInTime() {
    assertThat(withLessRoomThan(32 << 10, () -> count(5_000))).isEqualTo(5_000);
  }

  @Test
  void theProbeFindsRoomOnlyWhereThereIsSome() {
    assertThat(IntStream.range(0, 50_000)).allMatch(unused -> StackProbe.finds(1 << 10));

    assertThat(StackProbe.finds(1 << 30)).isFalse();
  }

  @Test
  void theUsersCodeRunsOnTheCallingThreadAtAnyDepth() {
    for (int levels : new int[] {0, 2_000, 40_000}) {
      assertThat(below(levels, () -> UserCode.call(Thread::currentThread)))
          .isSameAs(Thread.currentThread());
    }
    assertThat(below(2_000, Thread::currentThread)).isNotSameAs(Thread.currentThread());
  }

  @Test
  void theUsersCodeMayStartADeepJobOfItsOwn() {
    Supplier<Thread> inner =
        () -> below(new Depth(), 2_000, () -> UserCode.call(Thread::currentThread));

    assertThat(below(2_000, () -> UserCode.call(inner))).isSameAs(Thread.currentThread());
  }

  @Test
  void anExceptionOfTheUsersCodePassesThroughTheHelpers() {
    IllegalStateException thrown = new IllegalStateException();
    Supplier<String> failing =
        () -> {
          throw thrown;
        };

    assertThatThrownBy(() -> below(20_000, () -> UserCode.call(failing))).isSameAs(thrown);
  }

  @Test
  void theUsersCodeSetsAndClearsTheFlagOfTheWholeJob() {
    Supplier<List<Boolean>> flags =
        () -> {
          UserCode.call(
              () -> {
                Thread.currentThread().interrupt();
                return true;
              });
          boolean afterSetting = Thread.currentThread().isInterrupted();
          boolean seenByTheUser = UserCode.call(Thread::interrupted);
          return List.of(afterSetting, seenByTheUser, Thread.currentThread().isInterrupted());
        };

    assertThat(below(20_000, flags)).containsExactly(true, true, false);
    assertThat(Thread.interrupted()).isFalse();
  }

  @Test
  void aVeryDeepJobIsAnnouncedOnceForEachFourfoldDepth() {
    AtomicInteger announced = new AtomicInteger();
    Depth watched = new Depth(announced::incrementAndGet);

    assertThat(below(watched, 10_000, announced::get)).isZero();
    assertThat(below(watched, 90_000, announced::get)).isOne();
    assertThat(below(watched, 90_000, announced::get)).isOne();
    assertThat(below(watched, 140_000, announced::get)).isEqualTo(2);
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
  void aWideNodeAtAnyDepthNeedsOneHelper() {
    for (int levels = 0; levels < 1_200; levels += 13) {
      Depth fresh = new Depth();
      Set<Thread> threads = new HashSet<>();
      Supplier<Boolean> wide =
          () -> {
            for (int child = 0; child < 20; child++) {
              below(fresh, 40, () -> threads.add(Thread.currentThread()));
            }
            return true;
          };

      below(fresh, levels, wide);

      assertThat(threads.size()).isLessThanOrEqualTo(2);
    }
  }

  private static <T> T withLessRoomThan(int bytes, Supplier<T> work) {
    return StackProbe.finds(bytes) ? padded(100, () -> withLessRoomThan(bytes, work)) : work.get();
  }

  private static <T> T padded(int frames, Supplier<T> work) {
    return frames == 0 ? work.get() : padded(frames - 1, work);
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
