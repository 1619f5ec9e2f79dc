package dev.reduct.measure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.source.Diagnostics;
import dev.reduct.transition.Limits;
import io.vavr.control.Either;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class GuardTest {
  @Test
  void aRunThatFillsTheHeapIsStoppedAndTheInterruptIsTakenBack() {
    AtomicLong heap = new AtomicLong(10);
    Guard guard = new Guard(Limits.DEFAULT.timeout(), heap::get, 100);
    heap.set(90);

    assertThat(guard.run(GuardTest::waitForInterrupt).getLeft().first().kind())
        .isEqualTo("memory-limit");
    assertThat(Thread.currentThread().isInterrupted()).isFalse();
  }

  @Test
  void aRunWhoseTimeIsUpIsInterrupted() {
    assertThat(Guard.of(Duration.ZERO).run(GuardTest::waitForInterrupt).getLeft().first().kind())
        .isEqualTo("timeout");
  }

  @Test
  void anInterruptFromElsewhereStays() {
    Thread.currentThread().interrupt();
    Either<Diagnostics, String> result = Guard.of(Duration.ZERO).run(GuardTest::waitForInterrupt);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.getLeft().first().kind()).isEqualTo("interrupted");
  }

  private static String waitForInterrupt() {
    while (true) {
      Guard.poll();
      LockSupport.park();
    }
  }
}
