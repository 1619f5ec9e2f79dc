package dev.reduct.rules;

import static dev.reduct.rules.Definitions.answer;
import static dev.reduct.rules.Definitions.load;
import static dev.reduct.rules.Definitions.phrase;
import static dev.reduct.rules.Definitions.typeError;
import static dev.reduct.source.Diagnostics.orThrow;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.language.Language;
import dev.reduct.language.Solution;
import dev.reduct.source.Diagnostic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Rules that guess, loop or overlap. */
class SearchTest {
  private static final Language SUBTYPING = load("subtyping");
  private static final Language POLYMORPHISM = load("polymorphism");
  private static final Language MACHINES = load("machines");

  private final Random random = new Random(18);

  @Test
  void declarativeSubtypingAgreesWithTheAlgorithmOfTheCore() {
    Calculus core = Reduct.core();
    Map<String, Integer> answers = new TreeMap<>();
    for (int i = 0; i < (Boolean.getBoolean("reduct.slow") ? 300 : 40); i++) {
      long seed = random.nextLong();
      String left = type(2, new Random(seed));
      String right = type(2, new Random(seed));
      String answer = answer(SUBTYPING, left + " <: " + right);
      boolean holds =
          core.typeOf(orThrow(core.parse("lambda x:" + left + ". (lambda y:" + right + ". y) x")))
              .isRight();

      assertThat(answer).as("%s <: %s", left, right).isEqualTo(holds ? "yes" : "no");
      answers.merge(answer, 1, Integer::sum);
    }
    assertThat(answers).containsOnlyKeys("yes", "no");
  }

  @Test
  void declarativeTypingAgreesWithTheAlgorithmOfTheCore() {
    Calculus core = Reduct.core();
    Map<String, Integer> answers = new TreeMap<>();
    for (int i = 0; i < (Boolean.getBoolean("reduct.slow") ? 300 : 40); i++) {
      String term = term(3, 0);
      String answer = answer(SUBTYPING, "empty |- " + term + " : Top");
      boolean isTyped = core.typeOf(orThrow(core.parse(term.replace("\\", "lambda ")))).isRight();

      assertThat(answer).as(term).isIn(isTyped ? "yes" : "no", "undecided");
      answers.merge(answer, 1, Integer::sum);
    }
    assertThat(answers.getOrDefault("undecided", 0) * 10)
        .isLessThan(Math.min(answers.get("yes"), answers.get("no")));
  }

  @Test
  void subsumptionIsUsedOnlyWhereItIsNeeded() {
    assertThat(answer(SUBTYPING, "empty |- \\x:Bool. x : ?T")).isEqualTo("T = Bool -> Bool");
    assertThat(
            answer(SUBTYPING, "empty |- (\\r:{p:{x:Top}}. r.p) {q=true, p={y=true, x=true}} : ?T"))
        .isEqualTo("T = {x:Top}");
    assertThat(answer(SUBTYPING, "empty |- if true then {b=true, c=true} else {c=true} : {c:Bool}"))
        .isEqualTo("yes");
  }

  @Test
  void aDerivationWithSubsumptionHasItsPremises() {
    assertThat(
            orThrow(SUBTYPING.derive(phrase(SUBTYPING, "(\\x:Top. x) true")))
                .premises()
                .getLast()
                .toText())
        .isEqualTo(
            """
            empty |- true : Top  [T_Sub]
              empty |- true : Bool  [T_True]
              Bool <: Top  [S_Top]""");
  }

  @Test
  void aTermIsRefutedThoughItsFunctionHasEndlessSupertypes() {
    Diagnostic error = typeError(SUBTYPING, "(\\x:{b:Bool}. x) {c=true}");

    assertThat(error.kind()).isEqualTo("no-derivation");
    assertThat(error.message())
        .isEqualTo("`{c=true}` has type `{c:Bool}`, but `{b:Bool}` is needed");
  }

  @Test
  void aMissingLabelIsNamed() {
    assertThat(typeError(SUBTYPING, "{b=true, c=true}.d").message())
        .isEqualTo("`{b=true, c=true}.d` needs `d` among `b, c`");
  }

  @Test
  void aGuessedTypeIsTheMostGeneral() {
    assertThat(answer(POLYMORPHISM, "empty |- \\f. \\x. f (f x) : ?T"))
        .isEqualTo("T = (?T1 -> ?T1) -> ?T1 -> ?T1");
    assertThat(answer(POLYMORPHISM, "empty |- \\x. x x : ?T")).isEqualTo("no");
  }

  @Test
  void aGuessedTypeMayMentionTheBindersAroundIt() {
    assertThat(answer(POLYMORPHISM, "empty |- /\\A. \\x. x : all B. B -> B")).isEqualTo("yes");
    assertThat(answer(POLYMORPHISM, "empty |- \\f. f [A] : (all B. B -> B) -> A -> A"))
        .isEqualTo("yes");
  }

  @Test
  void aTypeVariableDoesNotEscapeThroughAGuess() {
    assertThat(answer(POLYMORPHISM, "empty, x:?T |- /\\A. x : all B. B")).isEqualTo("no");
    assertThat(answer(POLYMORPHISM, "empty, x:A |- /\\A. x : all A. A")).isEqualTo("no");
  }

  @Test
  void aBinderTakesTheNameThatAnotherArgumentGives() {
    assertThat(answer(POLYMORPHISM, "\\z. z binds y")).isEqualTo("yes");
    assertThat(answer(POLYMORPHISM, "\\z. y binds y")).isEqualTo("no");
    assertThat(answer(POLYMORPHISM, "\\z. \\w. y has y")).isEqualTo("yes");
    assertThat(answer(POLYMORPHISM, "\\y. y has y")).isEqualTo("no");
  }

  @Test
  void aVariableThatOnlyANegationHasMayBeAnything() {
    assertThat(answer(POLYMORPHISM, "\\x. x x normal")).isEqualTo("yes");
    assertThat(answer(POLYMORPHISM, "\\x. (\\y. y) x normal")).isEqualTo("no");
  }

  @Test
  void aSubjectIsMadeUpFromItsType() {
    Solution solution =
        orThrow(POLYMORPHISM.solve(phrase(POLYMORPHISM, "empty |- ?t : A -> B -> A")));

    assertThat(solution.holes().get("t")).isEqualTo(phrase(POLYMORPHISM, "\\a. \\b. a"));
  }

  @Test
  void aLoopIsRefutedAndHidesNoOtherRule() {
    assertThat(answer(MACHINES, "3 loops")).isEqualTo("no");
    assertThat(answer(MACHINES, "7 loops")).isEqualTo("yes");
  }

  @Test
  void anEndlessBranchIsUndecidedAndHidesNoOtherRule() {
    assertThat(answer(MACHINES, "3 grows")).isEqualTo("yes");
    assertThat(answer(MACHINES, "51 grows")).isEqualTo("undecided");
  }

  @Test
  void aRuleWithoutAMeaningIsRefusedOnlyWhenTheAnswerNeedsIt() {
    Diagnostic error = MACHINES.solve(phrase(MACHINES, "<2, 2> odd")).getLeft().first();

    assertThat(error.message())
        .isEqualTo("the rule `Odd_Asks` cannot run: `oracle t` has no meaning");
    assertThat(error.render()).contains("%! means [[oracle t]]");
    assertThat(answer(MACHINES, "<1, 2> odd")).isEqualTo("yes");
    assertThat(answer(MACHINES, "2 * <1, 2> odd")).isEqualTo("yes");
    assertThat(answer(MACHINES, "2 * 3 odd")).isEqualTo("no");
  }

  @Test
  void aContextSplitsInEveryWay() {
    assertThat(answer(MACHINES, "none, x, y, z |- <<z, x>, y> linear")).isEqualTo("yes");
    assertThat(answer(MACHINES, "none, x, y |- <<x, x>, y> linear")).isEqualTo("no");
  }

  /** Returns a type whose outline comes from {@code outline}, so that two are often related. */
  private String type(int depth, Random outline) {
    int form = depth == 0 ? 0 : outline.nextInt(4);
    if (form == 0) {
      return random.nextInt(3) == 0 ? "Top" : "Bool";
    }
    if (form == 1) {
      return "(" + type(depth - 1, outline) + " -> " + type(depth - 1, outline) + ")";
    }
    List<String> fields =
        new ArrayList<>(List.of("p:" + type(depth - 1, outline), "q:" + type(0, outline)));
    Collections.shuffle(fields, random);
    return "{" + String.join(", ", fields.subList(0, 1 + random.nextInt(2))) + "}";
  }

  private String term(int depth, int variables) {
    return switch (depth == 0 ? 0 : random.nextInt(6)) {
      case 0 -> variables == 0 || random.nextInt(3) == 0 ? "true" : "x" + random.nextInt(variables);
      case 1 -> "{q=%s, p=%s}".formatted(term(0, variables), term(depth - 1, variables));
      case 2 -> "(" + term(depth - 1, variables) + ").p";
      case 3 -> lambda(depth, variables);
      default -> "(" + lambda(depth, variables) + " " + term(depth - 1, variables) + ")";
    };
  }

  private String lambda(int depth, int variables) {
    return "(\\x%d:%s. %s)".formatted(variables, type(1, random), term(depth - 1, variables + 1));
  }

  @Test
  void aPremiseOfSubsumptionKeepsItsOwnConclusion() {
    Language odd =
        load("subtyping", "\ndefn\nS <: T :: :: sub :: S_ by\n\n---- :: Odd\n{} <: {l:Top}\n");

    assertThat(orThrow(odd.derive(phrase(odd, "{}.a"))).toText())
        .contains("empty |- {} : {}  [T_Rcd]");
  }
}
