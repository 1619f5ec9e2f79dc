package dev.reduct.conformance;

import static dev.reduct.conformance.Texts.each;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.IntFunction;

/** Prints the table of growth in {@code docs/robustness.md}. */
public final class Scaling {
  private static final int USUAL = 1_000;

  private record Family(String syntax, String shape, IntFunction<String> program) {}

  private static final List<Family> FAMILIES =
      List.of(
          new Family("f", "wide", n -> "x0 = 0;" + each(n, "x%2$d = x%1$d + 1;")),
          new Family(
              "f", "deep", n -> "let x0 = 0 in " + each(n, "let x%2$d = x%1$d + 1 in ") + "x" + n),
          new Family("labt", "wide", n -> "<" + each(n, "a%d = z, ") + "b = z>"),
          new Family("labt", "deep", n -> "<a = ".repeat(n) + "z" + ">".repeat(n)),
          new Family("lam", "wide", n -> each(n, "(\\x. x) a%d\n")),
          new Family("lam", "deep", n -> "(\\x. x) (".repeat(n) + "a" + ")".repeat(n)),
          new Family(
              "sess",
              "wide",
              n -> each(n, "decl f%1$d : . |- (x : 1) proc x <- f%1$d = close x exec f%1$d\n")),
          new Family(
              "sess",
              "deep",
              n ->
                  "decl f : . |- (x : "
                      + "Nat ^ ".repeat(n)
                      + "1) proc x <- f = "
                      + each(n, "send x {%d}; ")
                      + "close x exec f"),
          new Family("pir", "wide", n -> each(n, "X%1$d := A.%1$d ~> B; ") + "main := X0"),
          new Family("pir", "deep", n -> "main := A.1" + " ~> B ~> A".repeat(n / 2)),
          new Family("mcalc", "wide", n -> "output out; " + each(n, "out %d | ") + "nil"),
          new Family(
              "mcalc",
              "deep",
              n ->
                  "output out; let x0 = 0 in "
                      + each(n, "let x%2$d = x%1$d + 1 in ")
                      + "out x"
                      + n));

  private Scaling() {}

  /** Measures the languages with these extensions, or else all. */
  public static void main(String[] extensions) {
    for (Family family : FAMILIES) {
      if (extensions.length > 0 && !List.of(extensions).contains(family.syntax())) {
        continue;
      }
      StringBuilder row =
          new StringBuilder("| `." + family.syntax() + "` " + family.shape() + " |");
      for (String verb : List.of("check", "run")) {
        String words = verb + " --syntax " + family.syntax();
        String large = cost(words, family.program().apply(10 * USUAL));
        row.append(cost(words, family.program().apply(USUAL))).append(large);
      }
      System.out.println(row);
    }
  }

  /** Returns the least time of three runs, and what the last allocated. */
  private static String cost(String words, String program) {
    ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    long nanos = Long.MAX_VALUE;
    long bytes = 0;
    for (int i = 0; i < 3; i++) {
      long allocated = threads.getTotalThreadAllocatedBytes();
      long start = System.nanoTime();
      Invocation answer = Invocation.onInput(words, program);
      nanos = Math.min(nanos, System.nanoTime() - start);
      bytes = threads.getTotalThreadAllocatedBytes() - allocated;
      if (answer.exit() != 0) {
        throw new IllegalStateException(answer.err());
      }
    }
    return " %d ms, %.1f MB |".formatted(nanos / 1_000_000, bytes / 1e6);
  }
}
