package dev.reduct.core.program;

import dev.reduct.core.Engine;
import dev.reduct.core.Step;
import dev.reduct.core.Term;
import dev.reduct.core.engine.step.SmallStep;
import dev.reduct.core.internal.print.Style;
import dev.reduct.core.print.Scenes;
import dev.reduct.display.Scene;
import dev.reduct.display.internal.HtmlMedium;
import dev.reduct.source.internal.Report;

/** Evaluates a term, and shows each step or transition from where it starts, or its derivation. */
record Trace(Scenes scenes, Run run) {
  private static final String UNSEEN = "unseen-step";
  private static final int LONGEST_QUOTE = 100;

  Ending of(Term term, State state) {
    Engine engine = run.engineFor(term, state);
    if (engine == Engine.BIG_STEP) {
      return run.derive(term, state, scenes);
    }
    if (engine == Engine.MACHINE) {
      return run.watchStates(term, state, it -> run.display().show(scenes.machine(it)));
    }
    run.display().show(scenes.start(term, state.store()));
    // A page draws such a step with its inserted types.
    boolean isPage = run.display() instanceof HtmlMedium;
    return run.watchSteps(
        term,
        state,
        step -> {
          run.display().show(scene(step));
          if (!isPage && !run.hasWarnedOf(UNSEEN) && scenes.hides(step)) {
            run.warn(unseen(step));
          }
        });
  }

  private static Report unseen(Step step) {
    Style explicit = Style.LIBRARY.explicit().abridgedTo(LONGEST_QUOTE);
    String message =
        "%s leaves the printed term as it was, since the checker inserted its type application"
            .formatted(step.rule());
    return Report.warning(UNSEEN, null, message)
        .withNote(
            "`%s` steps to `%s`"
                .formatted(explicit.text(step.redex()), explicit.text(step.contractum())))
        .withHelp("the option `--explicit` prints all that the checker inserted, after a `?`");
  }

  private Scene scene(Step step) {
    return step instanceof StepSearch.FoundStep found
        ? found.scene(scenes)
        : SmallStep.scene(step, scenes);
  }
}
