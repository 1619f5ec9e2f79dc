package dev.reduct.core.program;

import dev.reduct.core.Verb;
import dev.reduct.core.parse.LamParser;
import dev.reduct.core.print.LamPrinter;

/** One term of a {@code .lam} program. */
final class LamVerbs {
  private LamVerbs() {}

  static Effect execute(LamParser.Entry entry, State state, Run run) {
    if (!run.evaluates()) {
      run.print(LamPrinter.print(entry.term()));
      return Effect.of(state);
    }
    if (run.verb() == Verb.TRACE) {
      run.print(LamPrinter.print(entry.term()));
      Ending ending =
          run.watchSteps(
              entry.term(), state, step -> run.print("--> " + LamPrinter.print(step.after())));
      return new Effect(state, null, ending.outcome());
    }
    Ending ending = run.evaluateFully(entry.term(), state);
    run.print(LamPrinter.print(ending.shown()));
    return new Effect(state, null, ending.outcome());
  }
}
