package dev.reduct.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.core.Engine;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Outcome;
import dev.reduct.core.Term;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A host that evaluates ever new terms keeps nothing of the old ones. */
public class SteadyStateTest {
  /** CI sets this to a million. A fiftieth as many are compiled. */
  private static final int TERMS = Integer.getInteger("reduct.terms", 50_000);

  private static final long MEGABYTE = 1 << 20;

  @Test
  void heapMetaspaceAndThreadsStayFlat(@TempDir Path folder)
      throws IOException, InterruptedException {
    List<String> lines = SmallHeap.run(SteadyStateTest.class, folder, Integer.toString(TERMS));
    List<Long> growth = lines.stream().map(Long::valueOf).toList();

    assertThat(growth.get(0)).as("bytes of heap").isLessThan(MEGABYTE);
    assertThat(growth.get(1)).as("bytes of metaspace").isLessThan(MEGABYTE);
    assertThat(growth.get(2)).as("threads").isNotPositive();
  }

  /** Prints how much each of the three grows over so many evaluations, after a warm-up. */
  public static void main(String[] arguments) {
    int count = Integer.parseInt(arguments[0]);
    Evaluator byDefault = Reduct.core().evaluator();
    Evaluator compiled = byDefault.withEngine(Engine.COMPILED);
    evaluate(byDefault, 0, 10_000);
    evaluate(compiled, 0, 500);
    List<Long> before = inUse();
    evaluate(byDefault, 10_000, count);
    evaluate(compiled, 500, count / 50);
    try {
      List<Long> after = inUse();
      for (int i = 0; i < before.size(); i++) {
        System.out.println(after.get(i) - before.get(i));
      }
    } finally {
      Reference.reachabilityFence(byDefault);
      Reference.reachabilityFence(compiled);
    }
  }

  private static void evaluate(Evaluator evaluator, int first, int count) {
    for (int i = first; i < first + count; i++) {
      String text =
          "let f = lambda x#:Nat. {l# = x# + #} in (f 1).l#".replace("#", Integer.toString(i));
      Outcome outcome = evaluator.evaluate(Reduct.core().parse(text).get());
      if (!(outcome instanceof Outcome.Returned it && it.value().equals(Term.NatLit.of(i + 1L)))) {
        throw new AssertionError(text + " gave " + outcome);
      }
    }
  }

  private static List<Long> inUse() {
    // The first collection only queues the weak references of unloaded classes.
    System.gc();
    System.gc();
    long heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    long metaspace =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getName().equals("Metaspace"))
            .mapToLong(pool -> pool.getUsage().getUsed())
            .sum();
    return List.of(heap, metaspace, (long) ManagementFactory.getThreadMXBean().getThreadCount());
  }
}
