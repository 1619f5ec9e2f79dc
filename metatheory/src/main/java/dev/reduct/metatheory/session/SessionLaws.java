package dev.reduct.metatheory.session;

import dev.reduct.metatheory.generate.Dice;
import dev.reduct.session.Channel;
import dev.reduct.session.Observation;
import dev.reduct.session.Proc;
import dev.reduct.session.SessionExec;
import dev.reduct.session.SessionJudgment;
import dev.reduct.session.SessionState;
import dev.reduct.session.SessionStep;
import dev.reduct.source.Diagnostics;
import dev.reduct.transition.Limits;
import io.vavr.control.Option;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Tests the metatheory of session-typed processes on one run. */
public final class SessionLaws {
  private SessionLaws() {}

  /**
   * Follows the random schedule that {@code seed} decides, for at most {@code fuel} steps, and
   * returns what breaks first, if anything does:
   *
   * <ul>
   *   <li>preservation: each configuration is well typed;
   *   <li>confluence: the step taken commutes with another, chosen at random;
   *   <li>progress: in the end each observed channel's provider is about to communicate on it;
   *   <li>agreement: the fast runtime sees the same, in as many steps, messages and spawns.
   * </ul>
   */
  public static Option<String> violation(SessionExec exec, long seed, long fuel) {
    Dice dice = new Dice(seed);
    SessionState state = exec.start();
    for (long taken = 0; taken <= fuel; taken++) {
      for (Diagnostics errors : state.check().swap()) {
        return Option.some("preservation fails at " + state + "\n" + errors.render());
      }
      List<SessionStep> steps = state.successors();
      if (steps.isEmpty()) {
        return stuck(state).orElse(disagreement(exec, state.observation()));
      }
      SessionStep step = dice.pick(steps);
      SessionStep other = dice.pick(steps);
      if (!step.channel().equals(other.channel()) && !rejoin(step.after(), other.after())) {
        return Option.some("`" + step + "` and `" + other + "` do not commute at " + state);
      }
      state = step.after();
    }
    return Option.none();
  }

  private static boolean rejoin(SessionState left, SessionState right) {
    Set<SessionState> next =
        left.successors().stream().map(SessionStep::after).collect(Collectors.toSet());
    return right.successors().stream().map(SessionStep::after).anyMatch(next::contains);
  }

  private static Option<String> stuck(SessionState last) {
    Set<Channel> poised = new HashSet<>();
    for (SessionJudgment object : last.objects()) {
      if (object.process() instanceof Proc.Action action
          && action.channel().equals(object.provides().channel())) {
        poised.add(action.channel());
      }
    }
    boolean waitsForObserver =
        last.observed().stream().allMatch(it -> poised.contains(it.channel()));
    return Option.when(!waitsForObserver, () -> "progress fails at " + last);
  }

  private static Option<String> disagreement(SessionExec exec, Observation stepped) {
    String fast = summary(exec.run(Limits.DEFAULT.withFuel(stepped.stepCount())));
    return Option.when(
        !fast.equals(summary(stepped)),
        () -> "the stepper gives " + summary(stepped) + ", but the runtime gives " + fast);
  }

  private static String summary(Observation seen) {
    return "`%s` in %d steps, %d messages and %d spawns%s"
        .formatted(
            seen,
            seen.stepCount(),
            seen.messageCount(),
            seen.spawnCount(),
            seen.limit().map(limit -> ", stopped by " + limit).getOrElse(""));
  }
}
