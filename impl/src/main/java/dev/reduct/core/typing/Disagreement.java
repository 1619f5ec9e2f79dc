package dev.reduct.core.typing;

import static dev.reduct.core.typing.Place.show;

import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.scope.Globals;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds where two inferred types differ, and the places in the term that made each of them so. */
final class Disagreement {
  private Fit.@Nullable Conflict smallest;
  private @Nullable Span causeOfActual;
  private @Nullable Span causeOfExpected;

  private Disagreement() {}

  /** Returns the error that {@code term} has the type {@code actual}, which is not the goal. */
  static Rejection of(Term term, Type actual, Goal goal, Relations relations) {
    Disagreement found = new Disagreement();
    new Equivalence(relations.variables(), relations.unknowns(), relations.budget(), found::note)
        .holds(actual, goal.type());
    return new Rejection(() -> found.report(term, actual, goal, relations.variables().globals()));
  }

  private void note(Type actual, Type expected) {
    if (smallest == null) {
      smallest = new Fit.Conflict(Resolution.ofSolved(actual), Resolution.ofSolved(expected), null);
    }
    causeOfActual = causeOfActual != null ? causeOfActual : Unknown.causeOf(actual);
    causeOfExpected = causeOfExpected != null ? causeOfExpected : Unknown.causeOf(expected);
  }

  private Report report(Term term, Type actual, Goal goal, Globals globals) {
    Fit.Conflict conflict = Objects.requireNonNull(smallest);
    Fit.Conflict whole = new Fit.Conflict(actual, goal.type(), null);
    Type s = conflict.subtype();
    Type t = conflict.supertype();
    Report report = TypeErrors.mismatch(term, actual, goal, whole, globals).report();
    if (holdsUnknown(s, t) || holdsUnknown(t, s)) {
      report =
          report.withNote(
              "%s = %s has no solution: the type would contain itself".formatted(show(s), show(t)));
    } else if (!s.equals(Resolution.ofSolved(actual))) {
      report = report.withNote("%s does not fit %s".formatted(show(s), show(t)));
    }
    report = withCause(withCause(report, causeOfActual, s), causeOfExpected, t);
    return report.remarks().isEmpty() ? withCause(report, demandOf(goal), t) : report;
  }

  /** Returns {@code report} with the place that solved {@code type}, if that is an unknown. */
  static Report withCause(Report report, Type type) {
    return withCause(report, Unknown.causeOf(type), type);
  }

  private static Report withCause(Report report, @Nullable Span cause, Type type) {
    return cause == null || report.span().contains(cause)
        ? report
        : report.withLabel(cause, show(type) + " comes from here");
  }

  /** Returns the place that asks for the goal. */
  private static @Nullable Span demandOf(Goal goal) {
    Term demand =
        switch (goal.owner()) {
          case Term.App it when goal.premise() == Premise.ARGUMENT -> it.function();
          case Term.Assign it when goal.premise() == Premise.ASSIGNED -> it.target();
          default -> goal.owner();
        };
    return goal.premise() == Premise.DEFINITION ? null : demand.span().getOrNull();
  }

  private static boolean holdsUnknown(Type type, Type unknown) {
    return Unknown.in(type).stream().anyMatch(it -> it == Unknown.of(unknown));
  }
}
