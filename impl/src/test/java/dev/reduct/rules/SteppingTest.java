package dev.reduct.rules;

import static dev.reduct.rules.Definitions.answer;
import static dev.reduct.rules.Definitions.load;
import static dev.reduct.rules.Definitions.phrase;
import static dev.reduct.rules.Definitions.run;
import static dev.reduct.source.Diagnostics.orThrow;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.language.Evaluation;
import dev.reduct.language.Language;
import dev.reduct.language.Phrase;
import dev.reduct.source.Diagnostic;
import dev.reduct.transition.Limits;
import dev.reduct.transition.StateGraph;
import dev.reduct.transition.Trace;
import dev.reduct.transition.Transition;
import org.junit.jupiter.api.Test;

/** Contexts, stores, lists, patterns and functions in the rules of a run. */
class SteppingTest {
  private static final Language CONTROL = load("control");
  private static final Language POLYMORPHISM = load("polymorphism");
  private static final Language MACHINES = load("machines");

  @Test
  void aContinuationIsTheWholeContext() {
    assertThat(run(CONTROL, "1 + (callcc (\\k. 10 + k 5))")).isEqualTo("6");
    assertThat(run(CONTROL, "<1, 2 + (abort 7), 3>")).isEqualTo("7");
  }

  @Test
  void theItemsOfAListStepInOrderAndShareTheStore() {
    Evaluation run =
        CONTROL.evaluate(phrase(CONTROL, "(\\r. <!r, r := (1 + (!r)), !r, ref 0>) (ref 4)"));

    assertThat(run).hasToString("empty, l1 = 5, l2 = 0; <4, 5, 5, #l2>");
  }

  @Test
  void aRunAndTheSuccessorsAgreeUnderControlOperators() {
    Trace<Phrase> trace =
        orThrow(
            CONTROL.trace(
                phrase(CONTROL, "<ref 1, callcc (\\k. <k (2 + 3), 0>), (\\x. x + x) 4>")));
    Phrase state = trace.start();
    for (Transition<Phrase> step : trace.steps()) {
      assertThat(orThrow(CONTROL.successors(state))).containsExactly(step);
      state = step.target();
    }

    assertThat(trace.rules())
        .containsExactly("Ref", "CallCc", "Beta", "Add", "Beta", "Abort", "Beta", "Add");
  }

  @Test
  void aStuckStateIsAWarning() {
    Diagnostic problem = CONTROL.evaluate(phrase(CONTROL, "(1 + 1) 3")).problem().get();

    assertThat(problem.isWarning()).isTrue();
    assertThat(problem.message())
        .isEqualTo("the run is stuck: `empty; 2 3` is no value, and no rule applies to it");
  }

  @Test
  void fullBetaInTheOrderOfItsRulesIsNormalOrder() {
    assertThat(run(POLYMORPHISM, "(\\a. \\y. y ((\\x. x x) (\\x. x x))) b (\\z. w)"))
        .isEqualTo("w");
  }

  @Test
  void aStepUnderABinderCapturesNothing() {
    assertThat(run(POLYMORPHISM, "\\y. (\\x. \\y. x y) y")).isEqualTo("\\y. \\y'. y y'");
  }

  @Test
  void everyOrderOfFullBetaMeets() {
    StateGraph<Phrase> graph =
        orThrow(POLYMORPHISM.explore(phrase(POLYMORPHISM, "(\\x. x x) ((\\y. y) z)")));

    assertThat(graph.states())
        .map(Phrase::toString)
        .hasSize(6)
        .contains("z z", "z ((\\y. y) z)", "(\\y. y) z z");
  }

  @Test
  void aRunThatIsStoppedKeepsItsWholeState() {
    Evaluation run =
        CONTROL
            .withLimits(Limits.DEFAULT.withFuel(2))
            .evaluate(phrase(CONTROL, "1 + 2 + 3 + 4 + 5"));

    assertThat(run).hasToString("empty; 6 + 4 + 5");
    assertThat(run.problem().get().kind()).isEqualTo("out-of-fuel");
  }

  @Test
  void aPremiseMayUseWhatALaterOneGivesAndAPatternBindsAllItsVariables() {
    assertThat(
            run(MACHINES, "let <x, <y, z>> = <2, <3, 2 * 2>> in let <y, x> = <x, y> in <x * z, y>"))
        .isEqualTo("<12, 2>");
  }

  @Test
  void aFunctionTakesItsFirstClause() {
    assertThat(answer(MACHINES, "<1, 1> has ?n parts")).isEqualTo("n = 2");
    assertThat(answer(MACHINES, "<1, 1> has 1 parts")).isEqualTo("no");
  }

  @Test
  void everyKindOfBinderIsEqualUpToItsNames() {
    assertThat(phrase(MACHINES, "let <x, y> = x in <y, x>"))
        .isEqualTo(phrase(MACHINES, "let <a, b> = x in <b, a>"))
        .isNotEqualTo(phrase(MACHINES, "let <a, b> = x in <a, b>"));
    assertThat(phrase(MACHINES, "with x, y do x"))
        .isEqualTo(phrase(MACHINES, "with y, x do y"))
        .isNotEqualTo(phrase(MACHINES, "with x, y do y"));
    assertThat(phrase(MACHINES, "rec f = f in f"))
        .isEqualTo(phrase(MACHINES, "rec g = g in g"))
        .isNotEqualTo(phrase(MACHINES, "rec g = f in g"));
  }
}
