package dev.reduct.core.program;

import static dev.reduct.core.Codec.LONG;
import static dev.reduct.core.Codec.function;
import static dev.reduct.core.engine.Runs.term;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Codec;
import dev.reduct.core.EvaluationException;
import dev.reduct.core.Outcome;
import dev.reduct.core.Term;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import java.lang.invoke.MethodHandles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An exported function is called again while it runs: from its own thread, or from another. */
class ReentryTest {
  private static final Codec<Function<Long, Long>> ON_NUMBERS = function(LONG, LONG);
  private static final String LOOP = "(fix lambda f:Nat -> Nat. lambda n:Nat. f n) 0";

  record Account(Function<Long, Long> add, Function<Long, Long> read) {}

  private Function<Long, Long> inner = n -> n;
  private final Calculus host = hostOn(Reduct.core());

  private Calculus hostOn(Calculus calculus) {
    return calculus
        .define("again", ON_NUMBERS, n -> inner.apply(n))
        .define("attempt", ON_NUMBERS, n -> orZero(inner, n))
        .define("call", function(ON_NUMBERS, LONG), f -> orZero(f, 0));
  }

  private static long orZero(Function<Long, Long> f, long n) {
    try {
      return f.apply(n);
    } catch (EvaluationException failure) {
      return 0;
    }
  }

  /** Exports a function that counts its calls in {@code c}; on 0 it only returns the count. */
  private Function<Long, Long> counter(Calculus calculus, String otherwise, Limits limits) {
    String text =
        "let c = ref 0 in lambda n:Nat. (c := !c + 1; if n == 0 then !c else " + otherwise + ")";
    inner = calculus.toJava(term(text), ON_NUMBERS, limits).get();
    return inner;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "again 0",
        "let _ = again 0 in !c",
        "call (lambda _:Nat. again 0)",
        "let _ = call (lambda _:Nat. call (lambda _:Nat. again 0)) in !c",
        "if n == 1 then (try again 2 with lambda e:Nat. !c) else raise 5"
      })
  void eachCallSeesTheWritesOfTheOther(String body) {
    Function<Long, Long> f = counter(host, body, Limits.DEFAULT);

    assertThat(List.of(f.apply(1L), f.apply(1L), f.apply(1L))).containsExactly(2L, 4L, 6L);
  }

  @Test
  void endlessReentryEndsOnAVirtualThreadThatParks() throws Exception {
    Function<Long, Long> f = counter(host, "again n", Limits.DEFAULT);
    AtomicInteger levels = new AtomicInteger();
    inner =
        n -> {
          LockSupport.parkNanos(100_000);
          return levels.incrementAndGet() < 1_000 ? f.apply(n) : 0;
        };
    FutureTask<Long> call = new FutureTask<>(() -> f.apply(1L));

    Thread.startVirtualThread(call);

    assertThatThrownBy(call::get).cause().hasMessageContaining(Limit.STACK.toString());
  }

  @Test
  void twoFunctionsOfOneExportShareTheirWrites() {
    Term term =
        term(
            "let c = ref (ref 0) in {add = lambda n:Nat. (c := ref (!(!c) + n); again 0), read ="
                + " lambda _:Nat. !(!c)}");
    Account account = host.toJava(term, Codec.derive(Account.class, MethodHandles.lookup())).get();
    inner = account.read();

    assertThat(List.of(account.add().apply(3L), account.add().apply(4L))).containsExactly(3L, 7L);
  }

  @Test
  void aFunctionThatAnInnerCallReturnsKeepsItsCells() {
    Term term =
        term(
            """
            let c = ref 0 in lambda n:Nat.
              let d = ref (if n == 0 then 10 else again 0 + again 1) in
              lambda k:Nat. (d := !d + k; !d)\
            """);
    Function<Long, Function<Long, Long>> make = host.toJava(term, function(LONG, ON_NUMBERS)).get();
    List<Function<Long, Long>> made = new ArrayList<>();
    inner =
        n -> {
          if (n == 0) {
            made.add(make.apply(0L));
          }
          return made.getFirst().apply(1L);
        };

    assertThat(make.apply(1L).apply(0L)).isEqualTo(11 + 12);
    assertThat(made.getFirst().apply(1L)).isEqualTo(13);
  }

  @Test
  void aStoppedCallLosesItsOwnWritesButNotAFinishedInnerCall() {
    Limits limits = Limits.DEFAULT.withFuel(1_000);
    Function<Long, Long> f = counter(host, "let _ = again 0 in (c := 50; " + LOOP + ")", limits);

    assertThat(limitOf(f, 1)).isEqualTo(Limit.FUEL);
    assertThat(f.apply(0L)).isEqualTo(3);
  }

  @Test
  void anOuterCallGoesOnAfterAnInnerOneIsStopped() {
    String recursion = "(fix lambda f:Nat -> Nat. lambda n:Nat. 1 + f n) 0";
    String body =
        "if n == 1 then attempt 2 + !c else let _ = again 0 in (c := 50; " + recursion + ")";
    Function<Long, Long> f = counter(host, body, Limits.DEFAULT.withMaxStack(500));

    assertThat(List.of(f.apply(1L), f.apply(0L))).containsExactly(3L, 4L);
  }

  @Test
  void writesSurviveARestartOnSmallStep() {
    String nested = "{".repeat(100) + "%s" + "}".repeat(100);
    String match =
        "(lambda r. case r of " + nested.formatted("x") + " ==> x) " + nested.formatted("again 0");
    Function<Long, Long> f =
        counter(
            hostOn(Reduct.untyped()),
            "let _ = again 0 in let _ = " + match + " in again 0 + !c",
            Limits.DEFAULT);

    assertThat(List.of(f.apply(1L), f.apply(1L))).containsExactly(4L + 4L, 8L + 8L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "let c = ref 0 in "})
  void anInnerCallGainsNoFreshLimits(String cells) {
    Term doubling =
        term(cells + "lambda n:Nat. if n == 0 then 0 else again (n - 1) + again (n - 1)");
    inner = host.toJava(doubling, ON_NUMBERS, Limits.DEFAULT.withFuel(2_000)).get();
    assertThat(limitOf(inner, 60)).isEqualTo(Limit.FUEL);

    inner = host.toJava(term(cells + "lambda n:Nat. again n"), ON_NUMBERS).get();
    assertThat(limitOf(inner, 0)).isEqualTo(Limit.STACK);
  }

  @Test
  void innerCallsDoNotCountAsNestedCallbacks() {
    Term term = term("lambda n:Nat. if n == 0 then call (lambda _:Nat. 7) else again (n - 1)");
    inner = host.toJava(term, ON_NUMBERS).get();

    assertThat(inner.apply(110L)).isEqualTo(7);
  }

  @Test
  void aWaitForAnotherThreadsCallEndsAtTheTimeout() {
    Function<Long, Long> f =
        counter(host, "again 0", Limits.DEFAULT.withTimeout(Duration.ofMillis(500)));
    List<Limit> limits = new ArrayList<>();
    inner = n -> onAnotherThread(() -> limits.add(limitOf(f, 0)));

    orZero(f, 1);

    assertThat(limits).containsExactly(Limit.TIME);
  }

  @Test
  void aWaitForAnotherThreadsCallEndsAtAnInterrupt() {
    Function<Long, Long> f = counter(host, "again 0", Limits.DEFAULT);
    List<Object> seen = new ArrayList<>();
    Runnable interrupted =
        () -> {
          Thread.currentThread().interrupt();
          seen.add(limitOf(f, 0));
          seen.add(Thread.interrupted());
        };
    inner = n -> onAnotherThread(interrupted);

    assertThat(f.apply(1L)).isZero();
    assertThat(seen).containsExactly(Limit.INTERRUPT, true);
  }

  @Test
  void aWaitForACallbackOnAnotherThreadEndsAtAnInterrupt() {
    Semaphore entered = new Semaphore(0);
    Semaphore released = new Semaphore(0);
    inner =
        n -> {
          entered.release();
          released.acquireUninterruptibly();
          return n;
        };
    Function<Function<Long, Long>, Long> leave =
        f -> {
          Thread.ofPlatform().start(() -> orZero(f, 0));
          entered.acquireUninterruptibly();
          Thread.currentThread().interrupt();
          return 0L;
        };

    Outcome outcome =
        host.define("leave", function(ON_NUMBERS, LONG), leave)
            .evaluator()
            .evaluate(term("leave (lambda n. again n)"));
    boolean wasInterrupted = Thread.interrupted();
    released.release();

    assertThat(((Outcome.Stopped) outcome).limit()).isEqualTo(Limit.INTERRUPT);
    assertThat(wasInterrupted).isTrue();
  }

  private static long onAnotherThread(Runnable work) {
    CompletableFuture.runAsync(work, Thread::startVirtualThread).join();
    return 0;
  }

  private static Limit limitOf(Function<Long, Long> f, long n) {
    try {
      throw new AssertionError("the call returned " + f.apply(n));
    } catch (EvaluationException failure) {
      return ((Outcome.Stopped) failure.outcome()).limit();
    }
  }
}
