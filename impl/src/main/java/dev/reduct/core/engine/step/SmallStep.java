package dev.reduct.core.engine.step;

import dev.reduct.core.Outcome;
import dev.reduct.core.Step;
import dev.reduct.core.engine.run.Job;
import dev.reduct.core.internal.Outcomes;
import dev.reduct.core.print.Scenes;
import dev.reduct.display.Scene;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import java.util.Objects;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The {@code small-step} engine: one named rule a step, by substitution. */
public final class SmallStep {
  /** Absent once the run has ended, so that a stream that is kept holds nothing of it. */
  private @Nullable Stepping stepper;

  private @Nullable Outcome outcome;

  /** Starts a run that its caller advances with {@link #next}. A {@code tally} counts its steps. */
  public SmallStep(Job job, Meter meter, @Nullable Tally tally) {
    this.stepper = Stepping.of(job, meter, true, tally);
  }

  /** Runs {@code job} on what is left of {@code meter}, for an engine that hands its state over. */
  public static Outcome run(Job job, Meter meter) {
    return run(job, meter, null);
  }

  /** Does the same, and counts the steps, with those of the functions that Java calls back. */
  public static Outcome run(Job job, Meter meter, @Nullable Tally tally) {
    try {
      return Stepping.of(job, meter, false, tally).finish();
    } catch (LimitReached reached) {
      return new Outcomes.Stopped(reached.limit());
    }
  }

  /**
   * Does as {@link Step#scene}, in a program's own notation, and with a {@code let} for each thunk.
   */
  public static Scene scene(Step step, Scenes scenes) {
    return ((TakenStep) step).showingThunks().scene(scenes);
  }

  /** Takes a step and returns it; null if there is none, or a limit is reached. */
  public @Nullable Step next() {
    Stepping running = stepper;
    if (running == null) {
      return null;
    }
    stepper = null;
    try {
      Step step = running.next();
      if (step == null) {
        outcome = running.finish();
      } else {
        stepper = running;
      }
      return step;
    } catch (LimitReached reached) {
      outcome = new Outcomes.Stopped(reached.limit());
      return null;
    }
  }

  /** Returns how the run ended, once {@link #next} has returned null. */
  public Outcome outcome() {
    return Objects.requireNonNull(outcome, "the run has not ended");
  }

  /** Returns the steps that are left, each taken when the stream asks for it. */
  public Stream<Step> steps() {
    return StreamSupport.stream(new Remaining(), false);
  }

  private final class Remaining extends Spliterators.AbstractSpliterator<Step> {
    Remaining() {
      super(Long.MAX_VALUE, ORDERED | NONNULL);
    }

    @Override
    public boolean tryAdvance(Consumer<? super Step> action) {
      Step step = next();
      if (step != null) {
        action.accept(step);
      }
      return step != null;
    }
  }
}
