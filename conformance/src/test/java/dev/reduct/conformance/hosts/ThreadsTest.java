package dev.reduct.conformance.hosts;

import static dev.reduct.dsl.Terms.nat;
import static dev.reduct.dsl.Terms.term;
import static dev.reduct.dsl.Types.NAT;
import static dev.reduct.testkit.ReductAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.conformance.SmallHeap;
import dev.reduct.core.Engine;
import dev.reduct.core.Term;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Counts threads in a JVM that has just started, whose frames are large. */
public class ThreadsTest {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  @ParameterizedTest
  @MethodSource("dev.reduct.conformance.hosts.HostMatrixTest#jdks")
  void anEverydayTermStartsNoThreadAndADeepOneLeavesNone(Path jdk, @TempDir Path folder)
      throws IOException, InterruptedException {
    assertThat(SmallHeap.run(jdk, List.of("-Xss1m"), ThreadsTest.class, folder))
        .containsExactly(
            "100 deep: started false, left 0",
            "a hot recursion 500 deep: started false, left 0",
            "2000 deep: started true, left 0");
  }

  public static void main(String[] arguments) {
    count("100 deep", () -> allPhases(100));
    count("a hot recursion 500 deep", ThreadsTest::hotRecursion);
    count("2000 deep", () -> allPhases(2_000));
  }

  private static void allPhases(int depth) {
    String lets = "let x = 1 in ".repeat(depth) + "x";
    String applications = "(lambda x:Nat. x) (".repeat(depth) + "1" + ")".repeat(depth);
    for (Term term : List.of(term(lets), term(applications))) {
      assertThat(term(term.toString())).isEqualTo(term).hasType(NAT);
      for (Engine engine : Engine.all()) {
        assertThat(Reduct.core().evaluator().withEngine(engine).evaluate(term)).returns(nat(1));
      }
    }
    assertThat(Reduct.core().withoutRule("E-IfTrue").typeOf(term(lets)).get()).isEqualTo(NAT);
  }

  private static void hotRecursion() {
    Term often =
        term(
            """
            letrec s:Nat->Nat = lambda n:Nat. if iszero n then 0 else 1 + s (pred n) in
            letrec l:Nat->Nat = lambda k:Nat. if iszero k then 0 else let x = s 500 in l (pred k) in
            l 3000\
            """);
    assertThat(Reduct.core().evaluator().evaluate(often)).returns(nat(0));
  }

  private static void count(String name, Runnable job) {
    long started = THREADS.getTotalStartedThreadCount();
    int live = THREADS.getThreadCount();
    job.run();
    System.out.printf(
        "%s: started %b, left %d%n",
        name, THREADS.getTotalStartedThreadCount() > started, THREADS.getThreadCount() - live);
  }
}
