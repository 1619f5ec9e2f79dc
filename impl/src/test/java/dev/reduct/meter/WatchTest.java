package dev.reduct.meter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.reduct.source.internal.Rejection;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WatchTest {
  @AfterEach
  void theFlagIsStillSet() {
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void anInterruptStopsTheVeryNextPieceOfWork() {
    Watch watch = new Watch("checking", null);
    watch.tick();
    Thread.currentThread().interrupt();

    assertThatExceptionOfType(Rejection.class)
        .isThrownBy(watch::tick)
        .satisfies(stop -> assertThat(stop.report().kind()).isEqualTo("interrupted"));
  }
}
