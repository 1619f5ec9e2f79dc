package dev.reduct.core.engine;

import static dev.reduct.core.Strategy.CALL_BY_VALUE;
import static dev.reduct.core.engine.Runs.evaluator;
import static dev.reduct.core.engine.Runs.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.core.Engine;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Outcome;
import dev.reduct.core.Store;
import dev.reduct.core.Term;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.Outcomes;
import dev.reduct.transition.Limits;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs that take the rare paths of the fast engines by value, held to the small steps. */
class FastEnginesTest {
  private static final Evaluator DEFAULT = evaluator(CALL_BY_VALUE);
  private static final Evaluator INTERPRETED = DEFAULT.withEngine(Engine.ENVIRONMENT);
  private static final Evaluator COMPILED = DEFAULT.withEngine(Engine.COMPILED);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(lambda x. lambda y. lambda z. {x, y, z}) 1 true",
        "(lambda X. lambda x:X. lambda y:X -> X. <a=x> as <a:X>) [Nat] 1",
        "(lambda X. (lambda Y. lambda y:Y. ref y) [{X, X}]) [Bool]",
        "(lambda X. lambda x:X. fold [Rec R. X] x) [Nat] 3",
        "let {X, x} = {*Nat, 1} as {Some X, X} in lambda y:X. {*X, x} as {Some Y, Y}",
        "let n = pred 3 in fix lambda f. lambda x. f (x + n)",
        "(fix lambda f. lambda x. lambda y. {f, lambda _. f x}) 1 2",
        "rec 2 of 0 ==> 7 | succ x with y ==> lambda _. {x, y}",
        "let n = pred 3 in {|n, succ n|}",
        "let n = pred 3 in let box u = box (1 + 1) in {box {u, u}, lambda _. {u, n}}",
        "(lambda g. fix (g 1)) (lambda n. lambda f. lambda x. {n, f})",
        "let c = ref 0 in let f = lambda _. !c in (c := 5; f)",
      })
  void resultIsTheTermThatSubstitutionGives(String program) {
    agree(program);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(fix lambda f. lambda n. if n == 0 then 1 else n * f (n - 1)) 40",
        "(fix lambda f. lambda n. lambda a. if n == 0 then a else f (n - 1) (a + a)) 200 1",
        "(fix lambda f. lambda n. if n < 5 then n else 1 + f (n / 3)) 99999999999999999999999",
        "(lambda n. try (try succ n + raise 1 with lambda e. raise (n + e)) with lambda e. e)"
            + " 9223372036854775807",
        "let f = lambda b. if b then 1 else \"one\" in {f true, f false}",
        "let apply = lambda f. lambda x. f x in apply (lambda n. pred n) 9223372036854775808",
      })
  void numbersOutgrowALongAtAnyPoint(String program) {
    agree(program);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(fix lambda f. lambda n. if n == 0 then 0 else {n, f (n - 1)}.2 + n) 20000",
        "(fix lambda f. lambda n. if n == 0 then raise 0"
            + " else try f (n - 1) with lambda e. if n < 9000 then raise (e + n) else e) 9000",
        "let p = fix lambda p. {lambda n. n == 0 || p.2 (n - 1), lambda n. 0 < n && p.1 (n - 1)}"
            + " in p.1 5001",
        "(fix lambda f. lambda n. if n == 0 then (lambda x. x)"
            + " else let g = (lambda h. h (n - 1) 1) f in lambda x. x + g) 5000 1",
        "rec 30000 of 0 ==> 0 | succ x with y ==> y + x",
      })
  void stackOutgrowsItsRoomAtAnyPoint(String program) {
    agree(program);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "let c = ref 0 in (lambda f. f 1 (!c)) (lambda x. (c := x; lambda y. y))",
        "(lambda f. f 1 2 3 4 5 6 7 8 9 10) (lambda a. lambda b. lambda c. lambda d. lambda e."
            + " lambda f. lambda g. lambda h. lambda i. lambda j. {a, b, c, d, e, f, g, h, i, j})",
        "(lambda f. (lambda g. g 4 5) (f 1 2 3))"
            + " (lambda a. lambda b. lambda c. lambda d. lambda e. {a, b, c, d, e}.5)",
        "(lambda f. try f 1 2 catch 3) (lambda x. error)",
        "{succ true, error}",
        "(lambda X. lambda z:X. 0) 0 error",
        "(lambda x. lambda y. lambda z. 0) 1 [Nat] (raise 1)",
        "let box u = 0 in 0",
        "(lambda f. f [Nat]) (lambda x. x)",
        "case {5, 1} of {{x}, 0} ==> 0 | _ ==> 1",
      })
  void callsKeepTheOrderOfEvaluation(String program) {
    agree(program);
  }

  @Test
  void hotFunctionIsCompiledInTheMiddleOfARun() {
    Term sum = term("(fix lambda f. lambda n. if n == 0 then 0 else n + f (n - 1)) 1000000");

    assertThat(DEFAULT.evaluate(sum))
        .isEqualTo(new Outcomes.Returned(term("500000500000"), Heap.EMPTY));
  }

  @Test
  void limitsFallAtTheSameCountWhetherOrNotCodeIsCompiled() {
    Term program =
        term(
            "(fix lambda f. lambda n. if n == 0 then {} else"
                + " (lambda g. {g 1, f (n - 1)}) (lambda a. lambda b. n)) 300");
    List<Function<Long, Limits>> bounds =
        List.of(
            Limits.DEFAULT::withFuel,
            Limits.DEFAULT::withMaxStack,
            Limits.DEFAULT::withMaxAllocation);

    for (Function<Long, Limits> bound : bounds) {
      assertThat(least(COMPILED, program, bound))
          .isEqualTo(least(INTERPRETED, program, bound))
          .isBetween(300L, 1_300L);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "{n, n, n, n} # 1",
        "{n, n, n, n, n} # 2",
        "{n, n, n, n, n, n, n, n, n} # 3",
        "let a = succ n in let b = succ n in let c = succ n in lambda _. {n, a, b, c} # 1",
        "let a = succ n in let b = succ n in let c = succ n in lambda _. {n, a, b, c, m} # 2",
        "p n n n n # 1",
        "p n n n n n # 2",
        "box 1 # 1",
        "box n # 2",
        "{|1, 2|} # 1",
      })
  void valueCountsANodeForEachFourParts(String value, long nodes) {
    Term program =
        term(
            "(lambda n. lambda m. lambda p. %s) 1 2 (lambda a. lambda b. lambda c. lambda d. lambda e. lambda f. a)"
                .formatted(value));

    assertThat(least(INTERPRETED, program, Limits.DEFAULT::withMaxAllocation)).isEqualTo(nodes);
    assertThat(least(COMPILED, program, Limits.DEFAULT::withMaxAllocation)).isEqualTo(nodes);
  }

  @Test
  void stackLimitCountsFramesHoweverWide() {
    String lets = LongFunctions.each(200, " ", i -> "let x%d = n + %d in".formatted(i, i));
    Term program =
        term(
            "(fix lambda f. lambda n. if n == 0 then 0 else %s f (n - 1) + x9) 900"
                .formatted(lets));

    assertThat(least(INTERPRETED, program, Limits.DEFAULT::withMaxStack)).isEqualTo(900);
    assertThat(least(COMPILED, program, Limits.DEFAULT::withMaxStack)).isEqualTo(900);
  }

  @Test
  void codeThatIsRunAgainStartsFromTheSameStore() {
    Store start = ((Outcome.Returned) DEFAULT.evaluate(term("ref 0"))).store();
    Term count =
        term("fix lambda f. lambda n. lambda c. if n == 0 then !c else (c := !c + 1; f (n - 1) c)")
            .apply(term("20000"), Term.Loc.of(0));
    Evaluator evaluator = COMPILED.withStore(start);

    Outcome first = evaluator.evaluate(count);

    assertThat(((Outcome.Returned) first).store()).hasToString("#0 = 20000");
    assertThat(evaluator.evaluate(count)).isEqualTo(first);
  }

  /** Returns the least bound under which the program returns. */
  private static long least(Evaluator evaluator, Term program, Function<Long, Limits> bound) {
    long tooLow = 0;
    long enough = 4_096;
    while (enough - tooLow > 1) {
      long middle = (tooLow + enough) / 2;
      if (evaluator.withLimits(bound.apply(middle)).evaluate(program) instanceof Outcome.Stopped) {
        tooLow = middle;
      } else {
        enough = middle;
      }
    }
    return enough;
  }

  private static void agree(String text) {
    Term program = term(text);
    Outcome expected = DEFAULT.withEngine(Engine.SMALL_STEP).evaluate(program);

    assertThat(INTERPRETED.evaluate(program)).as("environment").isEqualTo(expected);
    assertThat(COMPILED.evaluate(program)).as("compiled").isEqualTo(expected);
  }
}
