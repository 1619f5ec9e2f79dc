package dev.reduct.core.program;

import dev.reduct.core.Verb;
import dev.reduct.core.parse.LamParser;
import dev.reduct.core.print.LamPrinter;
import dev.reduct.core.print.Scenes;

/** One term of a {@code .lam} program. */
final class LamVerbs {
  private LamVerbs() {}

  static Effect execute(LamParser.Entry entry, State state, Run run) {
    int width = run.display().width();
    if (!run.evaluates()) {
      run.print(LamPrinter.print(entry.term(), width, run::poll));
      return Effect.of(state);
    }
    if (run.verb() == Verb.TRACE) {
      return new Effect(
          state,
          null,
          new Trace(Scenes.lam(width, run::poll), run).of(entry.term(), state).outcome());
    }
    if (run.verb() == Verb.EXPLORE) {
      run.explore(entry.term(), state, Scenes.lam(width, run::poll));
      return Effect.of(state);
    }
    Ending ending = run.evaluateFully(entry.term(), state);
    run.print(LamPrinter.print(ending.shown(), width, run::poll));
    return new Effect(state, null, ending.outcome());
  }
}
