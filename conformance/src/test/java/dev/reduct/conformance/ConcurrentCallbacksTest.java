package dev.reduct.conformance;

import static dev.reduct.dsl.Sessions.sessionProgram;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reduct.Reduct;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.choreography.ChoreographyOutcome;
import dev.reduct.choreography.HostFunction;
import dev.reduct.choreography.LocalCodec;
import dev.reduct.choreography.Network;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.Transport;
import dev.reduct.session.ChannelEnd;
import dev.reduct.session.SessionHost;
import dev.reduct.session.SessionSystem;
import dev.reduct.source.DiagnosticException;
import dev.reduct.source.Diagnostics;
import dev.reduct.transition.Limits;
import io.vavr.control.Either;
import io.vavr.control.Try;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The threads of networks and of Java bodies. The timeout only keeps a fault from hanging. */
@Timeout(60)
class ConcurrentCallbacksTest {
  private static final ChoreographyCalculus PIROUETTE = Reduct.choreographies();
  private static final Limits HURRIED = Limits.DEFAULT.withTimeout(Duration.ofMillis(200));
  private static final Network BOTH_CALL =
      network("A.(print_int 1); B.(print_int 2); A.3 ~> B.x; B.(print_int x); A.(print_int 4)");
  private static final SessionSystem SYSTEM =
      Reduct.sessions()
          .check(
              sessionProgram(
                  """
                  decl java : . |- (x : Nat -> 1)
                  decl row{n} : . |- (y : 1)
                  proc y <- row{n} = if n == 0 then close y
                    else j <- java ; x <- row{n - 1} ; wait x ; send j {n} ; y <-> j
                  decl one : . |- (y : 1)  proc y <- one = y <- row{1}
                  decl crowd : . |- (y : 1)  proc y <- crowd = y <- row{300}
                  """))
          .get();

  private final Object monitor = new Object();
  private final RejectedExecutionException refusal = new RejectedExecutionException();

  /** Its observer is a lambda of a class that is not yet initialised. */
  private static final class Initialising {
    static final ChoreographyOutcome OUTCOME =
        PIROUETTE.withObserver((l, message) -> {}).run(BOTH_CALL, Limits.DEFAULT).get();
  }

  @Test
  void theObserverRunsOnTheCaller() {
    List<Thread> threads = new ArrayList<>();
    calling(n -> {})
        .withObserver((l, message) -> threads.add(Thread.currentThread()))
        .run(BOTH_CALL, Limits.DEFAULT);

    assertThat(threads).containsExactly(Thread.currentThread(), Thread.currentThread());
    assertThat(Initialising.OUTCOME).isEqualTo(PIROUETTE.run(BOTH_CALL, Limits.DEFAULT).get());
  }

  @Test
  void eachLocationCallsTheHostOnOneThreadAndMayWaitForAnother() {
    CyclicBarrier meeting = new CyclicBarrier(2);
    Map<Long, Thread> threads = new ConcurrentHashMap<>();
    ChoreographyCalculus meets =
        calling(
            n -> {
              threads.put(n, Thread.currentThread());
              Try.of(meeting::await).get();
            });

    assertThat(kind(meets.run(BOTH_CALL, Limits.DEFAULT))).isEqualTo("ended");
    assertThat(threads.get(1L)).isSameAs(threads.get(4L)).isNotSameAs(threads.get(2L));
    assertThat(threads.get(2L)).isSameAs(threads.get(3L));
  }

  @Test
  void aNetworkNeedsOnlyOneThreadOfAnExecutorOrNone() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    ChoreographyCalculus noting = calling(n -> threads.add(Thread.currentThread()));

    assertThat(kind(noting.withExecutor(Runnable::run).run(BOTH_CALL, Limits.DEFAULT)))
        .isEqualTo("ended");
    assertThat(threads).containsExactly(Thread.currentThread());
    try (ExecutorService single = Executors.newSingleThreadExecutor()) {
      assertThat(kind(noting.withExecutor(single).run(BOTH_CALL, Limits.DEFAULT)))
          .isEqualTo("ended");
      assertThat(threads).hasSize(2);
    }
  }

  @Test
  void aRejectionReachesTheCaller() {
    assertThatThrownBy(
            () -> calling(n -> {}).withExecutor(this::refuse).run(BOTH_CALL, Limits.DEFAULT))
        .isSameAs(refusal);
    assertThatThrownBy(() -> awaitOne(this::refuse)).isSameAs(refusal);
  }

  @Test
  void aBodyIsNotRunInline() {
    assertThatThrownBy(() -> awaitOne(Runnable::run))
        .isInstanceOf(RejectedExecutionException.class)
        .hasMessageContaining("`java` needs a thread of its own");
  }

  @Test
  void aTaskThatStartsAfterTheTimeoutCallsNothing() {
    List<Runnable> late = new ArrayList<>();
    AtomicInteger calls = new AtomicInteger();
    SessionHost host = SYSTEM.host(HURRIED).withExecutor(late::add);
    host.define("java", call -> calls.incrementAndGet());

    assertThat(kindOfAwaiting(host.start("one"))).isEqualTo("timeout");
    assertThat(
            kind(
                calling(n -> calls.incrementAndGet())
                    .withExecutor(late::add)
                    .run(BOTH_CALL, HURRIED)))
        .isEqualTo("timeout");
    late.forEach(Runnable::run);
    assertThat(late).hasSize(3);
    assertThat(calls).hasValue(0);
  }

  @Test
  void anInterruptAbandonsAHostFunctionThatWaitsForTheCallersMonitor() throws InterruptedException {
    Thread caller = Thread.currentThread();
    List<Thread> calls = new ArrayList<>();
    ChoreographyCalculus blocked =
        calling(
            n -> {
              caller.interrupt();
              synchronized (monitor) {
                calls.add(Thread.currentThread());
                Thread.interrupted();
                monitor.notifyAll();
              }
            });
    synchronized (monitor) {
      assertThat(kind(blocked.run(network("A.(print_int 1); A.(print_int 2)"), Limits.DEFAULT)))
          .isEqualTo("interrupted");
      assertThat(Thread.interrupted()).isTrue();
      while (calls.isEmpty()) {
        monitor.wait();
      }
    }
    calls.getFirst().join();

    assertThat(calls).hasSize(1);
  }

  @Test
  void aTimeoutEndsTheWaitForCodeThatWaitsForTheCallersMonitor() {
    synchronized (monitor) {
      assertThat(kind(calling(n -> enterMonitor()).run(BOTH_CALL, HURRIED))).isEqualTo("timeout");
      try (SessionHost host = SYSTEM.host(HURRIED).define("java", call -> enterMonitor())) {
        assertThat(kindOfAwaiting(host.start("one"))).isEqualTo("timeout");
      }
    }
  }

  @Test
  void aThreadOfAnExecutorKeepsNoInterrupt() {
    List<CompletableFuture<Boolean>> flags = new ArrayList<>();
    Executor checking =
        task ->
            flags.add(
                CompletableFuture.supplyAsync(
                    () -> {
                      task.run();
                      return Thread.currentThread().isInterrupted();
                    },
                    work -> Thread.ofPlatform().daemon().start(work)));
    Semaphore gate = new Semaphore(0);
    calling(n -> gate.acquireUninterruptibly()).withExecutor(checking).run(BOTH_CALL, HURRIED);
    try (SessionHost host = SYSTEM.host(HURRIED).withExecutor(checking)) {
      kindOfAwaiting(host.define("java", call -> gate.acquireUninterruptibly()).start("one"));
    }
    gate.release(flags.size());

    assertThat(flags).map(CompletableFuture::join).containsExactly(false, false, false);
  }

  @Test
  void crowdsRunWhileVirtualThreadsHogEveryCarrier() {
    Network crowd =
        network(
            IntStream.range(0, 200)
                .mapToObj(i -> "L" + i + ".(print_int 1)")
                .collect(joining("; ")));
    AtomicInteger calls = new AtomicInteger();
    AtomicBoolean isOver = new AtomicBoolean();
    try (SessionHost host = SYSTEM.host(Limits.DEFAULT)) {
      hogCarriers(isOver);
      calling(n -> calls.incrementAndGet()).run(crowd, Limits.DEFAULT).get();
      host.define("java", ConcurrentCallbacksTest::takeAndClose).start("crowd").await();
    } finally {
      isOver.set(true);
    }

    assertThat(calls).hasValue(200);
  }

  @Test
  void aSenderWaitsForAReceiverThatIsFarBehind() {
    AtomicInteger sent = new AtomicInteger();
    Network flood =
        network("B.(print_int 0); let F X := A.\"" + "x".repeat(50_000) + "\" ~> B._; F X in F ()");
    calling(n -> Try.run(new CountDownLatch(1)::await))
        .withObserver((l, message) -> sent.incrementAndGet())
        .run(flood, HURRIED);

    assertThat(sent).hasValueLessThan(20);
  }

  @Test
  void locationsThatComputeAtLengthEndWithTheSameResults() {
    Network sums =
        network(
            """
            let F A.n A.sum := if A.(n = 0) then A.sum else F A.(n - 1) A.(sum + n) in
            let G B.n B.sum := if B.(n = 0) then B.sum else G B.(n - 1) B.(sum + 2) in
            (F A.30000 A.0, G B.30000 B.0)\
            """);
    ChoreographyOutcome outcome = PIROUETTE.run(sums, Limits.DEFAULT).get();

    assertThat(outcome.valueAt(Role.of("A"))).hasToString("450015000");
    assertThat(outcome.valueAt(Role.of("B"))).hasToString("60000");
  }

  @Test
  void anInterruptEndsAWriteToAStreamThatOnlyClosingEnds() {
    Thread caller = Thread.currentThread();
    AtomicBoolean isClosed = new AtomicBoolean();
    OutputStream deaf =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            while (!isClosed.get()) {
              caller.interrupt();
              Thread.onSpinWait();
            }
            throw new IOException("closed");
          }

          @Override
          public void close() {
            isClosed.set(true);
          }
        };
    Role b = Role.of("B");
    Transport streams =
        Transport.overStreams(Map.of(b, InputStream.nullInputStream()), Map.of(b, deaf));
    String kind = kind(PIROUETTE.endpoint(network("A.1 ~> B"), Role.of("A")).run(streams));

    assertThat(Thread.interrupted()).isTrue();
    assertThat(kind).isEqualTo("interrupted");
  }

  private static void hogCarriers(AtomicBoolean isOver) {
    int carriers = Runtime.getRuntime().availableProcessors();
    CountDownLatch busy = new CountDownLatch(carriers);
    for (int i = 0; i < carriers; i++) {
      Thread.startVirtualThread(
          () -> {
            busy.countDown();
            while (!isOver.get()) {
              Thread.onSpinWait();
            }
          });
    }
    Try.run(busy::await).get();
  }

  private void enterMonitor() {
    synchronized (monitor) {
      monitor.notifyAll();
    }
  }

  private void refuse(Runnable task) {
    throw refusal;
  }

  private static void takeAndClose(SessionHost.Arguments call) {
    call.provides().receiveNat();
    call.provides().close();
  }

  private static void awaitOne(Executor executor) {
    try (SessionHost host = SYSTEM.host(Limits.DEFAULT).withExecutor(executor)) {
      host.define("java", ConcurrentCallbacksTest::takeAndClose).start("one").await();
    }
  }

  private static String kindOfAwaiting(ChannelEnd end) {
    try {
      end.await();
      return "ended";
    } catch (DiagnosticException e) {
      return e.diagnostics().first().kind();
    }
  }

  private static ChoreographyCalculus calling(Consumer<Long> code) {
    return PIROUETTE.define(HostFunction.consuming("print_int", LocalCodec.LONG, code));
  }

  private static String kind(Either<Diagnostics, ?> result) {
    return result.fold(failure -> failure.first().kind(), value -> "ended");
  }

  private static Network network(String text) {
    return PIROUETTE
        .parse(text)
        .flatMap(PIROUETTE::project)
        .getOrElseThrow(Diagnostics::toException);
  }
}
