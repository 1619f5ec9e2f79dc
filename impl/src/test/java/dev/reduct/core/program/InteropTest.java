package dev.reduct.core.program;

import static dev.reduct.core.Codec.LONG;
import static dev.reduct.core.Codec.function;
import static dev.reduct.core.engine.Runs.engines;
import static dev.reduct.core.engine.Runs.term;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Codec;
import dev.reduct.core.Engine;
import dev.reduct.core.EvaluationException;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Outcome;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.engine.Runs;
import dev.reduct.source.Diagnostics;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import io.vavr.control.Either;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InteropTest {
  private static final Codec<Function<Long, Long>> ON_NUMBERS = function(LONG, LONG);

  private final List<Long> log = new ArrayList<>();
  private final List<Function<Long, Long>> listeners = new ArrayList<>();
  private final Calculus host =
      Reduct.core()
          .define("log", ON_NUMBERS, this::logged)
          .define("twice", function(ON_NUMBERS, LONG), f -> f.apply(f.apply(1L)))
          .define("add", function(LONG, ON_NUMBERS), m -> n -> m + n)
          .define("again", function(ON_NUMBERS, ON_NUMBERS), f -> n -> f.apply(f.apply(n)))
          .define(
              "flip",
              function(function(LONG, ON_NUMBERS), function(LONG, ON_NUMBERS)),
              f -> m -> n -> f.apply(n).apply(m))
          .define("keep", function(ON_NUMBERS, LONG), this::kept)
          .define("keepAndCall", function(ON_NUMBERS, LONG), f -> f.apply(kept(f)))
          .define("fire", ON_NUMBERS, n -> listeners.getLast().apply(n))
          .define("size", function(Codec.list(LONG), Codec.INTEGER), List::size);

  private long kept(Function<Long, Long> listener) {
    listeners.add(listener);
    return 1;
  }

  private long logged(long n) {
    log.add(n);
    return n;
  }

  @Test
  void theMessageOfAnExceptionLeavesOutAHugeNumber() {
    Term huge = Term.Raise.of(Term.NatLit.of(BigInteger.ONE.shiftLeft(1 << 20)));

    assertThat(new EvaluationException(Reduct.core().evaluator().evaluate(huge)))
        .hasMessage("the call ended in `(a large term)`");
  }

  @Test
  void definitionHasTheTypeOfItsCodec() {
    assertThat(host.typeOf(term("twice (add 2)")).get()).hasToString("Nat");
    assertThat(Reduct.core().typeOf(term("add")).getLeft().first().kind()).isEqualTo("unbound");
  }

  @Test
  void javaIsCalledWithValuesUnderEveryStrategy() {
    String list = "fold <cons={pred 2, fold <cons={add 1 1, fold <nil=unit>}>}>";
    for (Strategy strategy : Runs.deepStrategies()) {
      for (Engine engine : engines(strategy)) {
        Evaluator evaluator = host.evaluator().withStrategy(strategy).withEngine(engine);

        Outcome outcome = evaluator.evaluate(term("{size (" + list + "), twice (add (1 + 2))}"));

        assertThat(valueOf(outcome)).as("%s by %s", engine, strategy).isEqualTo(term("{2, 7}"));
      }
    }
  }

  @Test
  void runThatGetsStuckRepeatsNoCall() {
    onEveryEngine(
        "let c = ref 0 in {log 1, twice (lambda n. (c := log (n + 1); !c)), !c, succ true, log 9}",
        Limits.DEFAULT,
        outcome -> {
          assertThat(((Outcome.Stuck) outcome).term()).hasToString("{1, 3, 3, succ true, log 9}");
          assertThat(log).containsExactly(1L, 2L, 3L);
        });
  }

  @Test
  void callbackSharesTheCellsOfItsRun() {
    onEveryEngine(
        "let c = ref (ref 5) in let _ = twice (lambda n. (c := ref (!(!c) + 1); n)) in {c, ref 0}",
        Limits.DEFAULT,
        outcome ->
            assertThat(((Outcome.Returned) outcome).store())
                .hasToString("#0 = 5, #1 = <loc #3>, #2 = 6, #3 = 7, #4 = 0"));
  }

  @Test
  void curriedJavaFunctionCallsBackOnTheCellsOfItsRun() {
    returnsOnEveryEngine(
        """
        let c = ref 1 in
        let bump = again (lambda n. (c := !c + n; !c)) in
        let scale = flip (lambda m. let d = ref m in lambda n. (c := !c * !d + n; !c)) 3 in
        {bump 1, c := 10, again bump 1, scale 2, !c}\
        """,
        "{4, unit, 88, 179, 179}");
  }

  @Test
  void functionFromJavaKeepsItsCellsAliveAndItsType() {
    onEveryEngine(
        """
        let _ = iter 2000 of 0 ==> ref 0 | succ y ==> let _ = y in ref 0 in
        let c = ref (ref 5) in again (lambda n:Nat. !(!c) + n)\
        """,
        Limits.DEFAULT,
        outcome -> {
          Evaluator later = host.evaluator().withStore(((Outcome.Returned) outcome).store());

          assertThat(valueOf(later.evaluate(valueOf(outcome).apply(term("1")))))
              .isEqualTo(term("11"));
        });
    Term partial = valueOf(host.evaluator().evaluate(term("again (lambda n:Nat. n)")));
    assertThat(host.typeOf(partial).get()).hasToString("Nat -> Nat");
  }

  @Test
  void callbackThatIsCalledInsideItselfSeesTheLatestCells() {
    returnsOnEveryEngine(
        """
        let c = ref 0 in
        {keepAndCall (lambda n. (c := !c + 1; if n < 3 then fire (n + 1) else !c)), !c}\
        """,
        "{3, 3}");
  }

  @Test
  void keptCallbackNeverTakesAnotherCellForItsOwn() {
    onEveryEngine(
        "let c = ref 1 in keep (lambda n. let d = ref 5 in !c)",
        Limits.DEFAULT,
        outcome ->
            assertThatExceptionOfType(EvaluationException.class)
                .isThrownBy(() -> listeners.getLast().apply(0L))
                .matches(failure -> failure.outcome() instanceof Outcome.Stuck));
  }

  @Test
  void noDetourThroughJavaEscapesTheLimits() {
    onEveryEngine(
        "(iter 60 of 0 ==> (lambda n. n) | succ f ==> again f) 0",
        Limits.DEFAULT.withFuel(2_000),
        outcome -> assertThat(((Outcome.Stopped) outcome).limit()).isEqualTo(Limit.FUEL));
    for (String endless :
        List.of(
            "(fix lambda f. lambda n. again f n) 0",
            "fire (keep (lambda n. fire n))",
            "keepAndCall (lambda n. fire n)")) {
      onEveryEngine(
          endless,
          Limits.DEFAULT,
          outcome -> assertThat(((Outcome.Stopped) outcome).limit()).isEqualTo(Limit.STACK));
    }
  }

  @Test
  void callbackIsLentOnlyTheCellsThatItReaches() {
    Term loop =
        term(
            """
            (fix lambda f. lambda n. lambda sum. if n == 0 then sum else
              let c = ref n in f (n - 1) (sum + twice (lambda _. !c))) 20000 0\
            """);

    assertThat(valueOf(host.evaluator().evaluate(loop))).isEqualTo(term("200010000"));
  }

  @Test
  void exceptionOfACallbackPassesThroughJava() {
    onEveryEngine(
        "{try twice (lambda n. raise (n + 4)) with lambda e. e, try log 99999999999999999999 catch"
            + " 0}",
        Limits.DEFAULT,
        outcome -> assertThat(valueOf(outcome)).isEqualTo(term("{5, 0}")));
  }

  @Test
  void resultOfACallbackThatJavaCannotReadEndsTheCall() {
    returnsOnEveryEngine("try twice (lambda n. 99999999999999999999) catch 7", "7");
    onEveryEngine(
        "twice (lambda n. true)",
        Limits.DEFAULT,
        outcome -> assertThat(outcome).isInstanceOf(Outcome.Stuck.class));
  }

  @Test
  void callbacksSpendTheLimitsOfTheirRun() {
    String doubling = "(fix lambda f. lambda d. if d == 0 then 0 else twice (lambda _. f (d - 1)))";
    onEveryEngine(
        doubling + " 60",
        Limits.DEFAULT.withFuel(2_000),
        outcome -> assertThat(((Outcome.Stopped) outcome).limit()).isEqualTo(Limit.FUEL));
    onEveryEngine(
        doubling + " 100000",
        Limits.DEFAULT,
        outcome -> assertThat(((Outcome.Stopped) outcome).limit()).isEqualTo(Limit.STACK));
  }

  @Test
  void exceptionFromJavaReachesTheCallerUnchanged() {
    RuntimeException broken = new IllegalArgumentException("broken");
    Calculus failing =
        host.define(
            "boom",
            ON_NUMBERS,
            n -> {
              throw broken;
            });

    for (Engine engine : Engine.all()) {
      Evaluator evaluator = failing.evaluator().withEngine(engine);

      assertThatThrownBy(() -> evaluator.evaluate(term("try twice boom catch 0"))).isSameAs(broken);
    }
  }

  @Test
  void exportedFunctionIsCheckedOnce() {
    Either<Diagnostics, ?> wrong = host.toJava(term("lambda b:Bool. b"), ON_NUMBERS);

    assertThat(wrong.getLeft().first().kind()).isEqualTo("type-mismatch");
  }

  @Test
  void exportedFunctionThrowsWithItsOutcome() {
    Term loop = term("fix lambda f. lambda n. if n == 0 then raise 7 else f n");
    Function<Long, Long> f = host.toJava(loop, ON_NUMBERS, Limits.DEFAULT.withFuel(100)).get();

    assertThatExceptionOfType(EvaluationException.class)
        .isThrownBy(() -> f.apply(0L))
        .withMessageContaining("raise 7");
    assertThatExceptionOfType(EvaluationException.class)
        .isThrownBy(() -> f.apply(1L))
        .withMessageContaining("the step limit");
  }

  @Test
  void exportedFunctionsKeepTheirCells() {
    Term counterFrom = term("lambda n. let c = ref n in lambda d:Nat. (c := !c + d; !c)");
    Function<Long, Function<Long, Long>> make =
        host.toJava(counterFrom, function(LONG, ON_NUMBERS)).get();
    Function<Long, Long> first = make.apply(10L);
    Function<Long, Long> second = make.apply(20L);

    LongStream.range(0, 1_000).parallel().forEach(i -> countOne(first));

    assertThat(List.of(first.apply(0L), second.apply(0L))).containsExactly(1_010L, 20L);
  }

  @Test
  void eightThreadsShareAFunctionWhileItIsCompiled() throws InterruptedException {
    Term sum = term("fix lambda f. lambda n. if n == 0 then 0 else n + f (n - 1)");
    Function<Long, Long> shared = host.toJava(sum, ON_NUMBERS).get();
    AtomicLong right = new AtomicLong();
    Runnable work =
        () ->
            right.addAndGet(
                LongStream.range(0, 600).filter(n -> shared.apply(n) == n * (n + 1) / 2).count());

    List<Thread> threads = Stream.generate(() -> Thread.ofPlatform().start(work)).limit(8).toList();
    for (Thread thread : threads) {
      thread.join();
    }

    assertThat(right).hasValue(8 * 600);
  }

  private static void countOne(Function<Long, Long> counter) {
    assertThat(counter.apply(1L)).isGreaterThan(10);
  }

  private void returnsOnEveryEngine(String program, String value) {
    onEveryEngine(
        program, Limits.DEFAULT, outcome -> assertThat(valueOf(outcome)).isEqualTo(term(value)));
  }

  private void onEveryEngine(String program, Limits limits, Consumer<Outcome> check) {
    for (Engine engine : Engine.all()) {
      log.clear();
      Outcome outcome =
          host.evaluator().withEngine(engine).withLimits(limits).evaluate(term(program));

      assertThat(outcome).as("%s", engine).satisfies(check);
    }
  }

  private static Term valueOf(Outcome outcome) {
    return ((Outcome.Returned) outcome).value();
  }
}
