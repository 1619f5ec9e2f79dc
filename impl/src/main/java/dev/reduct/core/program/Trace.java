package dev.reduct.core.program;

import dev.reduct.core.Engine;
import dev.reduct.core.Step;
import dev.reduct.core.Term;
import dev.reduct.core.engine.step.SmallStep;
import dev.reduct.core.print.Scenes;
import dev.reduct.display.Scene;

/** Evaluates a term, and shows each step or transition from where it starts, or its derivation. */
record Trace(Scenes scenes, Run run) {
  Ending of(Term term, State state) {
    if (run.engine() == Engine.BIG_STEP) {
      return run.derive(term, state, scenes);
    }
    if (run.engine() == Engine.MACHINE && run.suitsMachine(term, state)) {
      return run.watchStates(term, state, it -> run.display().show(scenes.machine(it)));
    }
    run.display().show(scenes.start(term, state.store()));
    return run.watchSteps(term, state, it -> run.display().show(scene(it)));
  }

  private Scene scene(Step step) {
    return step instanceof StepSearch.FoundStep found
        ? found.scene(scenes)
        : SmallStep.scene(step, scenes);
  }
}
