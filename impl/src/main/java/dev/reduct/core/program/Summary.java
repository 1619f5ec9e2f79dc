package dev.reduct.core.program;

import dev.reduct.core.CommandResult;
import dev.reduct.core.Counts;
import dev.reduct.core.Dialect;
import dev.reduct.core.Outcome;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.print.LabtPrinter;
import dev.reduct.core.print.LamPrinter;
import dev.reduct.display.internal.JsonMedium;
import dev.reduct.markup.Json;

/** The result of a command as a JSON event. */
record Summary(Dialect dialect, Wording wording, boolean printsNames) {
  Json of(CommandResult result) {
    Outcome outcome = result.outcome().getOrNull();
    Json event =
        Json.event("result")
            .with("place", JsonMedium.place(result.span()))
            .with("type", result.type().map(this::text).getOrNull());
    result.counts().forEach(it -> event.with("counts", json(it)));
    return switch (outcome) {
      case Outcome.Returned it -> ended(event, "returned", it.value());
      case Outcome.Raised it -> ended(event, "raised", it.exception());
      case Outcome.Stuck it -> ended(event, "stuck", it.term());
      case Outcome.Stopped it -> event;
      case null -> event;
    };
  }

  private static Json json(Counts counts) {
    return new Json()
        .with("betas", counts.betas())
        .with("otherContractions", counts.otherContractions())
        .with("deepestStack", counts.deepestStack())
        .with("nodes", counts.nodes());
  }

  private Json ended(Json event, String outcome, Term term) {
    return event.with("outcome", outcome).with("term", text(term));
  }

  private String text(Term term) {
    if (dialect == Dialect.LAM) {
      return LamPrinter.print(
          term, new LamPrinter.Options(printsNames, Integer.MAX_VALUE, wording.style().poll()));
    }
    return dialect == Dialect.LABT
        ? LabtPrinter.print(term, wording.style().poll())
        : wording.style().text(term);
  }

  private String text(Type type) {
    return dialect == Dialect.LABT
        ? LabtPrinter.print(type, wording.style().poll())
        : wording.style().text(type);
  }
}
