package dev.reduct.core.engine.compiled;

import static dev.reduct.core.engine.Runs.term;
import static dev.reduct.core.engine.compiled.Ending.agree;
import static dev.reduct.core.engine.compiled.Ending.agreeOrGiveUp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reduct.Reduct;
import dev.reduct.core.Codec;
import dev.reduct.core.Engine;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Outcome;
import dev.reduct.core.Program;
import dev.reduct.core.RunOptions;
import dev.reduct.core.Term;
import dev.reduct.core.engine.LongFunctions;
import dev.reduct.core.engine.environment.EnvironmentEngine;
import dev.reduct.core.engine.environment.Tiering;
import dev.reduct.core.engine.step.SmallStep;
import dev.reduct.core.scope.Globals;
import dev.reduct.source.Source;
import dev.reduct.transition.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each special form of a value, and each short cut of a call, is held to the small steps. The fast
 * engines must count alike, and may give up only on a term that is stuck.
 */
class FastPathsTest {
  private static final int TRIALS = Boolean.getBoolean("reduct.slow") ? 1_000 : 120;
  private static final int THREADS = 4;
  private static final String LONGEST = "9223372036854775807";

  /** Lists of any type, in continuation-passing style, through a record of functions and a cell. */
  private static final String MIXED =
      """
      (lambda X. lambda c. (fix lambda m. {
         up=lambda n. lambda k. if n == 0 then k (fold [X] <nil=unit>)
           else m.up (n - 1) (lambda t. k (fold [X] <cons={n, t}>)),
         sum=lambda f. lambda l. case l of fold <nil=_> ==> !c
           | fold <cons=p> ==> (c := !c + 1; f p.1 (m.sum f p.2)),
         go=lambda n. m.up n (m.sum (lambda a. lambda b. a + b))}).go 200) [Nat] (ref 0)
      """;

  @Test
  void everyWayToBuildAValueMeetsEveryWayToReadIt() {
    assertThat(WrappedValues.stream(21, TRIALS, false).map(text -> agree(text).outcome()))
        .hasOnlyElementsOfType(Outcome.Returned.class);
  }

  /** A pattern of the wrong form fails in the small steps, and the fast engines may give up. */
  @Test
  void valueIsNeverTakenForAnotherForm() {
    assertThat(WrappedValues.stream(22, TRIALS, true).map(text -> agreeOrGiveUp(text).outcome()))
        .hasAtLeastOneElementOfType(Outcome.Stuck.class);
    agreeOrGiveUp("(lambda n. case {|n, n|} of {l=x} ==> 0 | _ ==> 1) 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(lambda f. {f {x=1}, f {0, x=2}, f {1, 2, 3, 4, 5, x=3}, f {1, 2, 3, 4, x=4}, f {x=5}}) (lambda r. r.x)",
        "(lambda f. {f {1, 2, 3, 4, 5, x=3}, f {y=1}}) (lambda r. r.x)",
        "(lambda r. case r of {x, 0} ==> 0 | _ ==> 1) {2=1}",
        "(lambda n. {|n, n|} true) 1",
        "(lambda n. fix {|n, n|}) 1",
        "(lambda n. (fold (lambda x. n)) 0) 1",
        "(lambda n. let v = unfold n in 0) 1",
        "(lambda p. {p.l + 1, p.r ++ \"b\"}) ((lambda n. {|n + n, \"a\"|}) 1)",
        "{fold [Rec A. A] {1}, fold [Rec A. Nat] {2}, <a={3}>, <b={4}>, <b={5}> as <b:{Nat}>}",
        "let {X, m} = {*Nat, {f=lambda x. x}} as {Some X, {f:X -> X}} in lambda y:X. m.f y",
        "let {X, m} = {*Nat, {z=0}} as {Some X, {z:X}} in <a=m.z> as <a:X>",
      })
  void onePlaceMeetsSeveralShapes(String program) {
    agree(program);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(fix lambda s. {f=lambda _. s, g=lambda x. lambda y. s.f}).g 1",
        "(lambda k. fix lambda s. {k=k, f=lambda _. {s.k, s}}) 1",
        "(lambda X. lambda k. (fix lambda s:{X}. fold [X] {lambda _. {k, s}})) [Nat] 1",
        "(lambda k. (unfold (unfold (fix lambda s. fold {|k, s|})).r).l) 1",
        "(lambda g. (fix (g 1)).f 0) (lambda k. lambda s. {f=lambda _. {k, s}})",
        "(lambda k. fix (fix lambda g. lambda s. {lambda _. {g, s, k}})) 1",
        "fix (fix lambda g. lambda s. {lambda _. {g, s}})",
        "let o = fix lambda s. {c=ref 0, f=lambda _. !(s.c)} in (o.c := 1; o.f 0)",
        "let c = ref 0 in let box u = box (c := 2) in ((fix lambda s. {u, lambda _. s}).2 0).1",
        "let a = 1 in let f = fix lambda f. lambda n. lambda _. {f, a} in {f 0, f 0 0}",
        "(fix lambda s. {f=lambda _. s.g}).f 0",
      })
  void fixGivesWhatUnrollingGives(String program) {
    agree(program);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "let k = 1 in (fix ($)).even",
        "(lambda k. (fix ($)).even) 1",
        "((lambda k. (lambda g. fix g) ($)) 1).even"
      })
  void callThroughAFixMakesNothing(String form) {
    String others = LongFunctions.each(20, "", ", f%d=lambda n. p.odd n"::formatted);
    String generator =
        "lambda p. {even=lambda n. if n == 0 then k else p.odd (n - 1),"
            + " odd=lambda n. if n == 0 then raise k else p.even (n - 1)"
            + others
            + "}";
    String even = form.replace("$", generator);

    assertThat(agree("(%s) 2000".formatted(even)).nodes())
        .isEqualTo(agree("(%s) 1".formatted(even)).nodes());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(lambda c. lambda n. (c := !c + n; c := !c + n; {!c, !c - n, c})) (ref 0) " + LONGEST,
        "(lambda c. (c := !c + 1; c := \"a\"; {!c, c})) (ref 0)",
        "(lambda c. (c := !c + 1; c := true; !c + 1)) (ref 0)",
        "(lambda c. !c + 1) 0",
        "(fix lambda f. lambda n. lambda l. let c = ref (n + 200) in"
            + " if n == 1100 then {l, c} else f (n + 1) (if n == 1050 then c else l)) 0 0",
      })
  void cellHoldsANumberWithOrWithoutABox(String program) {
    agree(program);
  }

  @Test
  void anyNumberOfArgumentsMeetsAnyNumberOfParameters() {
    Random random = new Random(21);
    for (int trial = 0; trial < TRIALS / 6; trial++) {
      int count = 2 + random.nextInt(8);
      String parameters =
          LongFunctions.each(
              count,
              "",
              i ->
                  "lambda x%d. ".formatted(i)
                      + (random.nextInt(5) == 0 ? "let _ = deep x0 in " : ""));
      String arguments =
          LongFunctions.each(
              count, "", i -> " x" + (random.nextInt(4) == 0 ? " in let f = f" : ""));
      // The second call finds the code compiled, and the others leave it by each rare way.
      agree(
          ("let deep = fix lambda d. lambda n. if n == 7 then raise 1 else if n == 0 || 999 < n then 0 else succ (d (n - 8)) in"
                  + " (lambda use. lambda g. {use g 0, use g 0, use g 800, use g 7, use g %s})"
                  + " (lambda f. lambda x. try (let f = f%s in f) with lambda e. e) (%s{%s})")
              .formatted(
                  LONGEST,
                  arguments,
                  parameters,
                  LongFunctions.each(count, ", ", "x%1$d + %1$d"::formatted)));
    }
  }

  @Test
  void tailCallsAndDeepCallsTakeTurns() {
    agree(
        """
        let tail = fix lambda f. lambda n. lambda k. if n == 0 then k 0 else f (n - 1) (lambda x. k (x + 1)) in
        let deep = fix lambda f. lambda n. if n == 0 then tail 1000 (lambda x. x) else 1 + f (n - 1) in
        {tail 3000 deep, tail 9000 deep, deep 100}
        """);
  }

  @Test
  void limitsStopBothEnginesAlike() {
    Term program = term(MIXED);
    Ending whole = agree(MIXED);
    EnvironmentEngine interpreted = engine(null);
    EnvironmentEngine compiled = engine(Tiering.atOnce(new BytecodeCompiler()));
    List<Limits> limits = new ArrayList<>();
    for (int less = 0; less < 600; less += 1 + less / 4) {
      limits.add(Ending.LIMITS.withFuel(whole.fuel() - less));
      limits.add(Ending.LIMITS.withMaxAllocation(whole.nodes() - less));
      limits.add(Ending.LIMITS.withMaxStack(1 + less));
    }
    for (Limits limit : limits) {
      assertThat(Ending.of(program, compiled, limit).outcome())
          .isEqualTo(Ending.of(program, interpreted, limit).outcome());
    }
    assertThat(Ending.of(program, compiled, limits.get(0))).isEqualTo(whole);
    assertThat(Ending.of(program, compiled, limits.get(3)).outcome())
        .isInstanceOf(Outcome.Stopped.class);
  }

  @Test
  void failedCastInJavaIsNotTakenForAStuckTerm() {
    ClassCastException failure = new ClassCastException();
    AtomicInteger calls = new AtomicInteger();
    Function<Long, Long> failing =
        n -> {
          calls.incrementAndGet();
          throw failure;
        };
    Evaluator compiled =
        Reduct.untyped()
            .define("f", Codec.function(Codec.LONG, Codec.LONG), failing)
            .evaluator()
            .withEngine(Engine.COMPILED);

    assertThatThrownBy(() -> compiled.evaluate(term("(lambda r. f r.1) {1}"))).isSameAs(failure);
    assertThat(calls).hasValue(1);
  }

  @Test
  void threadsShareCodeFromItsFirstCall() {
    Term program = term(MIXED);
    Ending alone = Ending.of(program, null);
    for (int round = 0; round < TRIALS / 40; round++) {
      EnvironmentEngine shared = engine(Tiering.atOnce(new BytecodeCompiler()));
      Phaser start = new Phaser(THREADS);
      Supplier<Ending> together =
          () -> {
            start.arriveAndAwaitAdvance();
            return Ending.of(program, shared, Ending.LIMITS);
          };
      List<CompletableFuture<Ending>> runs =
          Stream.generate(
                  () -> CompletableFuture.supplyAsync(together, task -> new Thread(task).start()))
              .limit(THREADS)
              .toList();

      assertThat(runs).allSatisfy(run -> assertThat(run.join()).isEqualTo(alone));
    }
  }

  @Test
  void streamThatIsUsedTwiceIsReadBackOnce() {
    agree(
        """
        let add = fix lambda add. lambda a. lambda b. let p = unfold a in let q = unfold b in
          fold {|p.l + q.l, add p.r q.r|} in
        (fix lambda pow. lambda n. lambda s. if n == 0 then s else pow (n - 1) (add s s))
          30 (fix lambda s. fold {|1, s|})
        """);
  }

  @Test
  void definedGeneratorIsTranslatedOnce() {
    IntFunction<String> level =
        i ->
            "g%2$d = lambda s. {k=1, f=lambda n. if n == 0 then (fix g%1$d).f s.k else (fix g%1$d).f (n - 1)};"
                .formatted(i, i + 1);
    String text =
        "g0 = lambda s. {k=1, f=lambda n. 2};"
            + IntStream.range(0, 18).mapToObj(level).collect(Collectors.joining())
            + "(fix lambda f. lambda n. if n == 0 then (fix g18).f 0 else f (n - 1)) 1000;";
    Program program = Reduct.untyped().parseProgram(Source.of("a.f", text)).get();

    // The small steps, to which a long translation would give up, take several for each call.
    assertThat(program.results(RunOptions.DEFAULT, line -> {}).toList().getLast().get().stepCount())
        .isLessThan(1_200);
  }

  private static EnvironmentEngine engine(@Nullable Tiering tiering) {
    return new EnvironmentEngine(Globals.NONE, tiering, SmallStep::run);
  }
}
