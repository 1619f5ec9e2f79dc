package dev.reduct.core.program;

import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.engine.reduce.Match;
import dev.reduct.core.engine.reduce.Matching;
import dev.reduct.core.engine.reduce.Operands;
import dev.reduct.core.engine.reduce.Order;
import dev.reduct.core.internal.CaseNode;
import dev.reduct.core.internal.print.Style;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Report;
import org.jspecify.annotations.Nullable;

/** Words the warning that a run has ended in a term that is no value. */
final class StuckTerm {
  private static final Style BRIEF = Style.LIBRARY.abridgedTo(80);

  private StuckTerm() {}

  /** Returns the warning about {@code term}, which points at its stuck part if that was written. */
  static Report warning(Term term, Strategy strategy, @Nullable Span command) {
    Term part = stuckPart(term, new Order(strategy));
    String reason =
        switch (part) {
          case Term.Global name -> "`%s` is assumed, and has no value";
          case Term.Inert constant -> "`%s` has no value";
          default -> "no rule applies to `%s`";
        };
    String message = "the run is stuck: " + reason.formatted(BRIEF.text(part));
    Span place = part.span().getOrElse(command);
    return place == null || command == null || liesIn(command, place)
        ? Report.warning("stuck", place, message)
        : Report.warning("stuck", command, message)
            .withLabel(place, "the stuck part comes from here");
  }

  private static boolean liesIn(Span outer, Span inner) {
    return outer.source().equals(inner.source())
        && outer.start() <= inner.start()
        && inner.end() <= outer.end();
  }

  /** Goes where the strategy would look for the next redex. */
  private static Term stuckPart(Term whole, Order order) {
    Term part = whole;
    for (Term inner = awaited(part, order); inner != null; inner = awaited(part, order)) {
      part = inner;
    }
    return part;
  }

  /** Returns the subterm that must be evaluated before a rule can apply to {@code form}. */
  private static @Nullable Term awaited(Term form, Order order) {
    for (int i = 0; i < order.operands(form); i++) {
      Term operand = Operands.get(form, i);
      if (!Order.meets(operand, order.demandOnOperands(form))) {
        return operand;
      }
    }
    if (!(form instanceof CaseNode match) || match.subject().isValue()) {
      return null;
    }
    Term inspected = match.subject();
    if (Matching.of(match, inspected) instanceof Match.Blocked blocked) {
      for (int position : blocked.path()) {
        inspected = Operands.get(inspected, position);
      }
    }
    return inspected;
  }
}
