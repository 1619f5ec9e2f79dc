package dev.reduct.core.engine.compiled;

import static dev.reduct.core.engine.LongFunctions.each;
import static dev.reduct.core.engine.Runs.term;
import static dev.reduct.core.engine.compiled.Ending.agree;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.core.Engine;
import dev.reduct.core.Outcome;
import dev.reduct.core.Program;
import dev.reduct.core.RunOptions;
import dev.reduct.core.Term;
import dev.reduct.core.engine.code.Compiler;
import dev.reduct.core.engine.code.Entry;
import dev.reduct.core.engine.code.Lambda;
import dev.reduct.core.engine.environment.Tiering;
import dev.reduct.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A copy of a function for some of its arguments does what the function does. */
class InstancesTest {
  private static final int TRIALS = Boolean.getBoolean("reduct.slow") ? 300 : 60;

  private static final List<String> TYPES = List.of("[Nat]", "[{Nat, Bool}]", "[X]", "[X -> X]");
  private static final List<String> TERMS =
      List.of("1", "n", "id", "(lambda y. {n, y})", "(id n)", "(id id)", "{id, 2}", "(ref 0)");

  @Test
  void anyArgumentsInAnyGroupsReadBackAsBySubstitution() {
    Random random = new Random(21);
    for (int trial = 0; trial < TRIALS; trial++) {
      StringBuilder parameters = new StringBuilder();
      StringBuilder uses = new StringBuilder("f");
      StringBuilder arguments = new StringBuilder();
      for (int i = random.nextInt(10); i >= 0; i--) {
        boolean isType = random.nextInt(3) == 0;
        List<String> choices = isType ? TYPES : TERMS;
        parameters.append((isType ? "lambda A%d. " : "lambda a%d. ").formatted(i));
        uses.append((isType ? ", lambda z:A%d. z" : ", a%d").formatted(i));
        arguments.append(' ').append(choices.get(random.nextInt(choices.size())));
        arguments.append(random.nextInt(3) == 0 ? " in let all = {all, g} in let g = g" : "");
      }
      agree(
          ("let id = lambda x. x in let f = fix lambda f. %s{%s} in"
                  + " (lambda u. u [Bool] 7) (!(ref (lambda X. lambda n."
                  + " let all = 0 in let g = f%s in {all, g})))")
              .formatted(parameters, uses, arguments));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(fix lambda f. lambda A. lambda n. if n == 0 then lambda x:A. x else f [{A}] (n - 1)) [Nat] 40",
        "(fix lambda f. lambda k. lambda n. if n == 0 then k else f (lambda x. k (x + n)) (n - 1)) (lambda x. x) 40",
        "(fix lambda f. lambda a. lambda b. lambda n. if n == 0 then a 0 else f b a (n - 1)) (lambda x. 1) (lambda x. 2) 5",
        "(fix lambda s. {f=lambda k. lambda n. if n == 0 then k 0 else s.g (lambda x. k x + 1) (n - 1),"
            + " g=lambda k. lambda n. s.f (lambda x. k x + 2) n}).f (lambda x. x) 300",
        "(lambda g. lambda s. {g, lambda _. s}) (lambda x. x) (lambda y. y)",
        "fix ((lambda A. lambda g. lambda s:A. {g 1, lambda _. s}) [Nat] (lambda x. x))",
        "let run = lambda m. let {T, q} = m in lambda y:T. q.f q.z in run ({*Nat, {z=0, f=lambda x. x}} as {Some T, {z:T, f:T -> T}})",
        "(lambda f. lambda x. x) [Nat] 1",
        "(lambda A. lambda x. x) (lambda y. y) 1",
        "let c = ref 0 in (lambda f. f 1 (c := !c + 2; !c)) (c := 0; lambda a. (c := !c * 5 + 1; lambda b. {a, b}))",
        "(lambda f. f 1 (raise 2)) (!(ref 0))",
      })
  void recursionsModulesAndMistakesAreAsInTheSmallSteps(String program) {
    agree(program);
  }

  @Test
  void typesThatAreEqualKeepTheirOwnNames() {
    Ending ending =
        agree("let f = lambda A. lambda x:A. x in {f [All P. P], f [All Q. Q], f [All P. P]}");

    assertThat(((Outcome.Returned) ending.outcome()).value().toString())
        .containsSubsequence("All P. P", "All Q. Q", "All P. P");
  }

  @Test
  void closureOverTypesAloneIsMadeOnce() {
    String loop =
        "(fix lambda f. lambda A. lambda n. let id = lambda x:A. x in"
            + " if n == 0 then id else f [A] (id n - 1)) [Nat] ";

    assertThat(agree(loop + 1_000).nodes()).isEqualTo(agree(loop + 1).nodes());
  }

  @Test
  void unknownFunctionOfTwoParametersIsNeverAppliedPartly() {
    String sum =
        "(fix lambda sum. lambda f. lambda n. if n == 0 then 0 else f n (sum f (n - 1)))"
            + " (!(ref (lambda a. lambda b. a + b))) ";

    assertThat(agree(sum + 1_000).nodes()).isEqualTo(agree(sum + 1).nodes());
  }

  /** Without a bound there would be a copy of the first function for each of 2^40 paths. */
  @Test
  void copiesAreBoundedAndBothEnginesMakeTheSame() {
    agree(
        "let f0 = lambda A. lambda n. lambda x:A. {n} in "
            + each(
                40,
                "",
                i ->
                    "let f%2$d = lambda A. lambda n. if n %% 2 == 0 then f%1$d [{A}] (n / 2) else f%1$d [A -> A] (n / 2) in "
                        .formatted(i, i + 1))
            + "{f40 [Nat] 0, f40 [Nat] 5, f40 [Bool] 0}");
  }

  @Test
  void functionThatIsTooLargeToCopyIsCalledAsItIs() {
    agree(
        "let big = fix lambda big. lambda k. lambda n. if n == 0 then k 0 else"
            + " (lambda g. lambda m. big g m) k (n - 1)"
            + " + n".repeat(2_000)
            + " in {big (lambda x. 1) 2, big (lambda x. 2) 2}");
  }

  @Test
  void fixInsideAPolymorphicRecursionIsUnrolledIntoTheSameCodeAtEachTurn() {
    List<Lambda> compiled = new ArrayList<>();
    Term loop =
        term(
            "(fix lambda loop. lambda A. lambda n."
                + " fix (lambda s:A. if n == 0 then 0 else loop [A] (n - 1))) [Nat] 500");

    Ending.of(loop, Tiering.atOnce(noting(compiled)));

    assertThat(compiled).hasSizeBetween(1, 20);
  }

  @ParameterizedTest
  @ValueSource(strings = {", 0", ", x"})
  void wideFunctionIsSharedBetweenItsCallers(String field) {
    List<Lambda> compiled = new ArrayList<>();
    Term calls =
        term(
            "let wide = lambda f. lambda x. {x%s}.1 in {%s}"
                .formatted(field.repeat(200), each(50, ", ", "wide (lambda y. %d) 1"::formatted)));

    Ending.of(calls, Tiering.atOnce(noting(compiled)));

    assertThat(compiled).hasSize(2);
  }

  /** Returns a compiler that only notes what it is given. */
  private static Compiler noting(List<Lambda> lambdas) {
    return new Compiler() {
      @Override
      public Entry compile(Lambda lambda) {
        lambdas.add(lambda);
        return null;
      }

      @Override
      public boolean isAvailable() {
        return true;
      }
    };
  }

  @Test
  void recursiveDefinitionPrintsAsItWasWritten() {
    String text =
        """
        f = fix (lambda f. lambda n. if n == 0 then 0 else f (n - 1));
        g = lambda m. if m == 0 then 0 else (fix (lambda f. lambda n. if n == 0 then 0 else f (n - 1))) (m - 1);
        (lambda x. x) {f, g, f 3, g 3};
        """;
    Program program = Reduct.untyped().parseProgram(Source.of("a.f", text)).get();

    assertThat(output(program, Engine.COMPILED)).isEqualTo(output(program, Engine.SMALL_STEP));
  }

  private static List<String> output(Program program, Engine engine) {
    List<String> lines = new ArrayList<>();
    program.run(RunOptions.DEFAULT.withEngine(engine), lines::add).get();
    return lines;
  }
}
