package dev.reduct.choreography.step;

import dev.reduct.choreography.ChoreographyStep;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.internal.ChoreographyNodes;
import dev.reduct.choreography.internal.Phrase;
import dev.reduct.meter.Footprint;
import dev.reduct.meter.Meter;
import io.vavr.control.Option;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A term, split into an evaluation context and the part in its hole. The search for the next redex
 * resumes at the last one, so a step costs neither the depth of the term nor Java's stack.
 */
final class Machine {
  private record Frame(Phrase node, @Nullable Frame below) {}

  private final Meter meter;
  private final Footprint footprint;
  private Phrase focus;
  private @Nullable Frame context;
  private long height;
  private long taken;

  /** The l of the {@code l.e} that was entered last, which is around any local redex. */
  private @Nullable Role location;

  Machine(Object term, Meter meter, Footprint footprint) {
    this.footprint = footprint;
    this.meter = meter;
    this.focus = (Phrase) term;
  }

  /** Returns the next redex, or the value if there is none. */
  Phrase refocus() {
    while (true) {
      if (focus.isValue()) {
        if (context == null) {
          return focus;
        }
        focus = context.node().plug(focus);
        context = context.below();
        height--;
        // A value takes the room of its frame for good.
        footprint.addParts(focus.isValue() ? 0 : -1);
        continue;
      }
      Phrase pending = focus.pending();
      if (pending == null) {
        return focus;
      }
      if (focus instanceof ChoreographyNodes.DoneNode done) {
        location = done.location();
      }
      meter.checkStack(++height);
      footprint.addParts(1);
      context = new Frame(focus, context);
      focus = pending;
    }
  }

  Role location() {
    return Objects.requireNonNull(location);
  }

  /** Puts the result in place of the redex, and returns the rule. */
  String take(Contraction step) {
    footprint.addNode();
    // Only calls use fuel, so poll here too, or a long body would escape the time limit.
    if (++taken % Meter.STEPS_PER_POLL == 0) {
      meter.poll();
    }
    focus = step.result();
    return step.rule();
  }

  /**
   * Returns the step that has just been taken. Its term is put together only if it is asked for.
   */
  <T> ChoreographyStep<T> lastStep(String rule, Option<Role> at, Class<T> sort) {
    Phrase result = focus;
    Frame around = context;
    return new ChoreographyStep<>() {
      @Override
      public String rule() {
        return rule;
      }

      @Override
      public Option<Role> location() {
        return at;
      }

      @Override
      public T after() {
        Phrase whole = result;
        for (Frame frame = around; frame != null; frame = frame.below()) {
          whole = frame.node().plug(whole);
        }
        return sort.cast(whole);
      }

      @Override
      public String toString() {
        return at.fold(() -> rule, l -> rule + " at " + l);
      }
    };
  }
}
