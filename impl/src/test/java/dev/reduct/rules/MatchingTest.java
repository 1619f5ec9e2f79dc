package dev.reduct.rules;

import static dev.reduct.rules.Definitions.answer;
import static dev.reduct.rules.Definitions.load;
import static dev.reduct.rules.Definitions.phrase;
import static dev.reduct.rules.Definitions.typeError;
import static dev.reduct.source.Diagnostics.orThrow;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Outcome;
import dev.reduct.core.Term;
import dev.reduct.language.Evaluation;
import dev.reduct.language.Language;
import dev.reduct.language.Phrase;
import dev.reduct.source.Diagnostic;
import dev.reduct.source.Diagnostics;
import dev.reduct.transition.Limits;
import dev.reduct.transition.Trace;
import dev.reduct.transition.Transition;
import io.vavr.control.Either;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Rules that the syntax directs, held to the hand-written core. */
class MatchingTest {
  private static final Language PCF = load("pcf");
  private static final Calculus CORE = Reduct.core();
  private static final List<String> TYPES = List.of("Nat", "Bool", "Nat -> Nat");

  private final Random random = new Random(18);

  @Test
  void pcfHasTheTypesAndTheValuesOfTheCore() {
    Limits fuel = Limits.DEFAULT.withFuel(200);
    int values = 0;
    for (int i = 0; i < 300; i++) {
      String type = TYPES.get(i % 2);
      String text = term(type, 4, Map.of());
      Evaluation run = PCF.withLimits(fuel).evaluate(phrase(PCF, text));

      assertThat(orThrow(PCF.typeOf(phrase(PCF, text)))).hasToString(type);
      if (run.problem().isEmpty()) {
        values++;
        assertThat(((Outcome.Returned) CORE.evaluator().evaluate(inCore(text))).value())
            .as(text)
            .hasToString(run.toString());
      }
    }
    assertThat(values).isGreaterThan(200);
  }

  @Test
  void pcfRejectsWhatTheSimplyTypedCoreRejects() {
    Calculus pcf = Reduct.calculus("pcf").getOrElse(CORE);
    int rejected = 0;
    for (int i = 0; i < 200; i++) {
      String text =
          term("Nat", 3, Map.of())
              .replaceFirst(
                  List.of("\\b0", "true", "succ").get(i % 3),
                  List.of("false", "1", "iszero").get(i % 3));
      Either<Diagnostics, Phrase> type = PCF.typeOf(phrase(PCF, text));
      // The core joins the types of two branches.
      boolean isJoined =
          type.isLeft() && type.getLeft().first().rule().contains("T_If, third premise");

      assertThat(type.isRight() || isJoined)
          .as(text)
          .isEqualTo(pcf.typeOf(inCore(text)).isRight() || isJoined);
      rejected += type.isLeft() ? 1 : 0;
    }
    assertThat(rejected).isGreaterThan(30);
  }

  @Test
  void aRunThatRefocusesTakesTheOnlyStepOfEachState() {
    for (int i = 0; i < 60; i++) {
      Phrase state = phrase(PCF, term("Nat", 4, Map.of()));
      Either<Diagnostics, Trace<Phrase>> trace =
          PCF.withLimits(Limits.DEFAULT.withFuel(50)).trace(state);
      for (Transition<Phrase> step : trace.map(Trace::steps).getOrElse(List.of())) {
        assertThat(orThrow(PCF.successors(state))).containsExactly(step);
        state = step.target();
      }
      assertThat(orThrow(PCF.successors(state)).isEmpty()).isEqualTo(trace.isRight());
    }
  }

  @Test
  void aFailureNamesTheRuleThePremiseAndThePlace() {
    Diagnostic error = typeError(PCF, "\\f:Nat -> Nat. if true then f (iszero 0) else 1");

    assertThat(error.kind()).isEqualTo("no-derivation");
    assertThat(error.message()).isEqualTo("`iszero 0` has type `Bool`, but `Nat` is needed");
    assertThat(error.rule()).contains("T_App, second premise");
    assertThat(error.span().get().text()).isEqualTo("iszero 0");
  }

  @Test
  void aFailedSideConditionIsShownWithItsArguments() {
    assertThat(typeError(PCF, "\\x:Nat. y").message())
        .isEqualTo("`y` needs `y : ?T1 in empty, x:Nat`, which does not hold");
  }

  @Test
  void aDerivationHasTheJudgmentsAndNotTheSideConditions() {
    assertThat(orThrow(PCF.derive(phrase(PCF, "\\x:Nat. succ x"))).toText())
        .isEqualTo(
            """
            empty |- \\x:Nat. succ x : Nat -> Nat  [T_Abs]
              empty, x:Nat |- succ x : Nat  [T_Succ]
                empty, x:Nat |- x : Nat  [T_Var]""");
  }

  @Test
  void aLongContextGivesTheNewestBinding() {
    String others =
        IntStream.range(0, 40).mapToObj(i -> ", y" + i + ":Nat").collect(Collectors.joining());

    assertThat(answer(PCF, "empty, x:Nat, x:Bool" + others + " |- x : ?T")).isEqualTo("T = Bool");
    assertThat(answer(PCF, "empty, x:Nat, x:Bool" + others + " |- x : Nat")).isEqualTo("no");
    assertThat(answer(PCF, "empty" + others + " |- x : ?T")).isEqualTo("no");
  }

  private static Term inCore(String text) {
    return orThrow(CORE.parse(text.replace("\\", "lambda ")));
  }

  private String term(String type, int depth, Map<String, String> scope) {
    List<String> variables =
        scope.keySet().stream().filter(it -> scope.get(it).equals(type)).sorted().toList();
    int form = depth <= 0 ? 3 + random.nextInt(2) : random.nextInt(7);
    if (form == 3 && !variables.isEmpty()) {
      return variables.get(random.nextInt(variables.size()));
    }
    if (form == 0) {
      return "(if %s then %s else %s)"
          .formatted(
              term("Bool", depth - 1, scope),
              term(type, depth - 1, scope),
              term(type, depth - 1, scope));
    }
    if (form == 1 || form == 2) {
      String parameter = TYPES.get(random.nextInt(TYPES.size()));
      return "("
          + lambda(parameter, type, depth, scope)
          + " "
          + term(parameter, depth - 1, scope)
          + ")";
    }
    return switch (type) {
      case "Bool" ->
          form < 5
              ? List.of("true", "false").get(random.nextInt(2))
              : "(iszero " + term("Nat", depth - 1, scope) + ")";
      case "Nat" ->
          form < 5
              ? "" + random.nextInt(3)
              : "("
                  + (form == 5
                      ? List.of("succ", "pred").get(random.nextInt(2))
                      : term("Nat -> Nat", depth - 1, scope))
                  + " "
                  + term("Nat", depth - 1, scope)
                  + ")";
      default ->
          form == 6
              ? "(fix " + lambda(type, type, depth, scope) + ")"
              : lambda("Nat", "Nat", depth, scope);
    };
  }

  private String lambda(String parameter, String result, int depth, Map<String, String> scope) {
    String name = "x" + random.nextInt(3);
    Map<String, String> inner = new HashMap<>(scope);
    inner.put(name, parameter);
    return "(\\%s:%s. %s)".formatted(name, parameter, term(result, depth - 1, inner));
  }
}
