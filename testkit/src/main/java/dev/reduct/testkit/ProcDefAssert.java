package dev.reduct.testkit;

import dev.reduct.Reduct;
import dev.reduct.metatheory.Trials;
import dev.reduct.metatheory.session.SessionLaws;
import dev.reduct.session.Observation;
import dev.reduct.session.ProcDef;
import dev.reduct.session.SessionExec;
import dev.reduct.source.Diagnostics;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import io.vavr.control.Either;
import org.assertj.core.api.AbstractObjectAssert;

/** Assertions on a session-typed process. Unless told otherwise, a run may take 1,000,000 steps. */
public final class ProcDefAssert extends AbstractObjectAssert<ProcDefAssert, ProcDef> {
  private Limits limits = Limits.DEFAULT.withFuel(1_000_000);
  private long messages = Limits.UNBOUNDED;

  ProcDefAssert(ProcDef actual) {
    super(actual, ProcDefAssert.class);
  }

  /** Makes the following assertions observe only so many messages, for endless streams. */
  public ProcDefAssert taking(long count) {
    messages = count;
    return this;
  }

  /** Makes the following assertions use other limits. */
  public ProcDefAssert withLimits(Limits other) {
    limits = other;
    return this;
  }

  /** Verifies that the checker accepts the process and all that it needs. */
  public ProcDefAssert isWellTyped() {
    isNotNull();
    accepted(Reduct.sessions().check(actual));
    return this;
  }

  /**
   * Verifies the kind of the checker's diagnostic.
   *
   * {@snippet :
   * ProcDef early = process("early").provides("z", bin).as((self, z) -> z.close());
   * assertThat(early).isRejectedWith("protocol-mismatch");   // passes
   * assertThat(early).isRejectedWith("unused-channel");      // fails
   * }
   */
  public ProcDefAssert isRejectedWith(String kind) {
    isNotNull();
    Diagnostics errors =
        Reduct.sessions()
            .check(actual)
            .swap()
            .getOrElseThrow(() -> failure("expected %s, but `%s` is well typed", kind, actual));
    if (!errors.first().kind().equals(kind)) {
      throw failure("expected %s, but got:%n%s", kind, errors.render());
    }
    return this;
  }

  /**
   * Verifies what the observer sees, as {@code reduct run} prints it.
   *
   * {@snippet :
   * assertThat(succ.fedBy(zero)).runsTo("b1 ; e ; close");   // passes
   * assertThat(zero).runsTo("b0 ; e ; close");               // fails
   * }
   */
  public ProcDefAssert runsTo(String expected) {
    Observation seen = exec().run(limits);
    for (Limit limit : seen.limit()) {
      throw failure("`%s` is stopped by %s after %d steps", actual.name(), limit, seen.stepCount());
    }
    if (!seen.toString().equals(expected)) {
      throw failureWithActualExpected(
          seen.toString(), expected, "expected:%n  %s%nbut saw:%n  %s", expected, seen);
    }
    return this;
  }

  /**
   * Verifies preservation, progress, confluence and the agreement of the stepper with the fast
   * runtime, on one random schedule for each of the trials. A run is followed for as many steps as
   * the trials have fuel.
   */
  public ProcDefAssert keepsTheLaws(Trials trials) {
    SessionExec exec = exec();
    for (int i = 0; i < trials.count(); i++) {
      for (String violation : SessionLaws.violation(exec, trials.seed() + i, trials.fuel())) {
        throw failure("with the seed %d, %s", trials.seed() + i, violation);
      }
    }
    return this;
  }

  private SessionExec exec() {
    isNotNull();
    return accepted(Reduct.sessions().exec(actual)).taking(messages);
  }

  private <T> T accepted(Either<Diagnostics, T> result) {
    return result.getOrElseThrow(errors -> failure("%s", errors.render()));
  }
}
