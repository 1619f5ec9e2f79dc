package dev.reduct.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;

/** The clock moves only when the work says so. */
class SamplerTest {
  private static final long MILLI = 1_000_000;
  private static final Duration PERIOD = Duration.ofMillis(300);

  private long now;
  private long bytes;
  private long calls;
  private long kernel;

  @Test
  void theTimesOfWarmingUpAreLeftOut() {
    Cost cost = measure(() -> Math.max(MILLI, 5 * MILLI - now / 200), () -> 0, () -> 0);

    assertThat(cost).hasToString("time 1 ms ±0%, allocated 16 B");
  }

  @Test
  void steadyWorkTakesAboutOnePeriod() {
    assertThat(measure(() -> MILLI, () -> 0, () -> 0).isSettled()).isTrue();
    assertThat(now).isBetween(300 * MILLI, 330 * MILLI);
  }

  @Test
  void levelTimesDoNotCountWhileTheCompilerIsAtWork() {
    LongSupplier work = () -> now < 900 * MILLI ? 5 * MILLI : MILLI;
    LongSupplier elsewhere = () -> Math.min(now, 900 * MILLI);

    assertThat(measure(work, elsewhere, () -> 0).time()).hasMillis(1);
    now = 0;
    assertThat(measure(work, () -> 0, elsewhere).time()).hasMillis(1);
  }

  @Test
  void levelTimesDoNotCountWhileTheHeapGetsItsPages() {
    LongSupplier work =
        () -> {
          long faults = now < 900 * MILLI ? 4 * MILLI : 0;
          kernel += faults;
          return MILLI + faults;
        };

    assertThat(measure(work, () -> 0, () -> 0).time()).hasMillis(1);
  }

  @Test
  void workThatKeepsChangingIsMarkedAfterEightPeriods() {
    Cost cost = measure(() -> (long) (MILLI * Math.pow(1.1, now / 1e8)), () -> 0, () -> 0);

    assertThat(cost.toString()).contains("unsettled");
    assertThat(now).isBetween(2_400 * MILLI, 2_600 * MILLI);
  }

  @Test
  void theSpreadIsThatOfTheQuartiles() {
    Cost cost = measure(() -> (calls % 3 + 9) * MILLI, () -> 0, () -> 0);

    assertThat(cost.lowerQuartile()).hasMillis(9);
    assertThat(cost.upperQuartile()).hasMillis(11);
    assertThat(cost.toString()).startsWith("time 10 ms ±10%");
  }

  @Test
  void shortWorkIsTimedInBatchesSoThatReadingTheClockDoesNotCount() {
    Sampler.Gauges slowClock =
        new Sampler.Gauges(() -> now += 500, () -> 0, () -> 0, () -> 0, () -> 0);

    assertThat(new Sampler(() -> now += 100, PERIOD, slowClock).measure().time()).hasNanos(100);
  }

  @Test
  void workThatOutlastsAllPeriodsRunsOnceAndHasNoSpread() {
    assertThat(measure(() -> 3_000 * MILLI, () -> 0, () -> 0))
        .hasToString("time 3 s (unsettled), allocated 16 B");
    assertThat(calls).isOne();
  }

  private Cost measure(LongSupplier nanos, LongSupplier compiling, LongSupplier background) {
    Runnable work =
        () -> {
          now += nanos.getAsLong();
          bytes += 16;
          calls++;
        };
    return new Sampler(
            work,
            PERIOD,
            new Sampler.Gauges(() -> now, () -> bytes, compiling, () -> kernel, background))
        .measure();
  }
}
