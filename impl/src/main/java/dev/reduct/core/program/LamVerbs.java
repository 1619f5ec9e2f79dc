package dev.reduct.core.program;

import dev.reduct.core.Counts;
import dev.reduct.core.Term;
import dev.reduct.core.Verb;
import dev.reduct.core.internal.Outcomes;
import dev.reduct.core.internal.Strategies;
import dev.reduct.core.parse.LamParser;
import dev.reduct.core.print.Scenes;

/** One term or definition of a {@code .lam} program. */
final class LamVerbs {
  private LamVerbs() {}

  static Effect execute(LamParser.Entry entry, State state, Run run) {
    entry.warnings().forEach(run::warn);
    Term term = entry.term();
    if (term == null) {
      return Effect.of(state.withLamDefinitions(entry.definitions()));
    }
    Scenes scenes = Scenes.lam(run.lamOptions());
    if (!run.evaluates()) {
      run.print(scenes.state(term, state.store()));
      return Effect.of(state);
    }
    if (run.verb() == Verb.EXPLORE) {
      run.explore(term, state, scenes);
      return Effect.of(state);
    }
    boolean traces = run.verb() == Verb.TRACE;
    Ending ending =
        traces ? new Trace(scenes, run).of(term, state) : run.evaluateFully(term, state);
    // A trace ends in its result, unless that still lies in thunks.
    if (!traces || Strategies.shares(run.strategy())) {
      run.print(scenes.state(ending.shown(), state.store()));
    }
    Counts counts = run.counts();
    if (counts != null) {
      run.print(counts.toString());
    }
    return returned(ending, state);
  }

  /** Nothing is stuck in the pure calculus: a variable at the head ends a weak strategy well. */
  private static Effect returned(Ending ending, State state) {
    return new Effect(state, null, new Outcomes.Returned(ending.shown(), state.store()));
  }
}
