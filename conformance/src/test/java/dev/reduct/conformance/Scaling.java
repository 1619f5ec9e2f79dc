package dev.reduct.conformance;

import static dev.reduct.conformance.Texts.each;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Prints the table of growth in {@code docs/performance.md}. */
public final class Scaling {
  private static final int USUAL = 1_000;
  private static final int RUNS = 3;

  private static final List<String> PHASES =
      List.of("parse", "check", "run", "print", "project", "explore");
  private static final List<String> NO_SEARCH = PHASES.subList(0, 5);
  private static final List<String> STEPS = List.of("run", "explore");

  private static final ThreadMXBean THREADS =
      ManagementFactory.getPlatformMXBean(ThreadMXBean.class);

  private record Family(
      String syntax, String shape, List<String> phases, IntFunction<String> program) {}

  private record Cost(long nanos, long bytes) {}

  private static final List<Family> FAMILIES =
      List.of(
          new Family("f", "wide", NO_SEARCH, n -> "{" + each(n, "a%1$d = %1$d + 1, ") + "b = 0}"),
          new Family(
              "f",
              "deep",
              NO_SEARCH,
              n -> "let x0 = 0 in " + each(n, "let x%2$d = x%1$d + 1 in ") + "x" + n),
          new Family(
              "f",
              "long",
              STEPS,
              n ->
                  "letrec f : Nat -> Nat = lambda n:Nat. if iszero n then 0 else f (pred n) in f "
                      + n),
          new Family("labt", "wide", NO_SEARCH, n -> "<" + each(n, "a%d = z, ") + "b = z>"),
          new Family("labt", "deep", NO_SEARCH, n -> "<a = ".repeat(n) + "z" + ">".repeat(n)),
          new Family("lam", "wide", NO_SEARCH, n -> each(n, "(\\x. x) a%d\n")),
          new Family("lam", "deep", NO_SEARCH, n -> "(\\x. x) (".repeat(n) + "a" + ")".repeat(n)),
          new Family(
              "sess",
              "wide",
              PHASES,
              n -> each(n, "decl f%1$d : . |- (x : 1) proc x <- f%1$d = close x exec f%1$d\n")),
          new Family(
              "sess",
              "deep",
              NO_SEARCH,
              n ->
                  "decl f : . |- (x : "
                      + "Nat ^ ".repeat(n)
                      + "1) proc x <- f = "
                      + each(n, "send x {%d}; ")
                      + "close x exec f"),
          new Family(
              "sess",
              "long",
              STEPS,
              n ->
                  "decl f {n} : . |- (x : 1) proc x <- f {n} = if n == 0 then close x else x <- f {n - 1} "
                      + "decl m : . |- (x : 1) proc x <- m = x <- f {"
                      + n
                      + "} exec m"),
          new Family(
              "pir",
              "wide",
              PHASES,
              n ->
                  each(n, "F%1$d X := F%2$d (X ~> B ~> A); ")
                      + "F"
                      + n
                      + " X := X; main := F0 A.1"),
          new Family(
              "pir",
              "deep",
              PHASES,
              n ->
                  "main := let A.x0 := A.0 in "
                      + each(n, "let A.x%2$d := A.x%1$d ~> B ~> A in ")
                      + "A.x0"),
          new Family(
              "pir",
              "long",
              STEPS,
              n ->
                  "F A.n := if A.(n = 0) then A[L] ~> B; () else A[R] ~> B; F A.(n - 1); main := F A."
                      + n),
          new Family("mcalc", "wide", PHASES, n -> "output out; " + each(n, "out %d | ") + "nil"),
          new Family(
              "mcalc",
              "deep",
              PHASES,
              n ->
                  "output out; let x0 = 0 in "
                      + each(n, "let x%2$d = x%1$d + 1 in ")
                      + "out x"
                      + n),
          new Family(
              "mcalc",
              "long",
              STEPS,
              n ->
                  "output out; name r : int -> {}; { r n = if n == 0 then nil else out n | r (n - 1) } | r "
                      + n));

  private Scaling() {}

  /** Measures the languages with these extensions, or else all. */
  public static void main(String[] extensions) {
    for (Family family : FAMILIES) {
      if (extensions.length == 0 || List.of(extensions).contains(family.syntax())) {
        String cells = PHASES.stream().map(it -> cell(family, it)).collect(Collectors.joining("|"));
        System.out.printf("| `.%s` %s |%s|%n", family.syntax(), family.shape(), cells);
      }
    }
  }

  private static String cell(Family family, String name) {
    Phases.Phase phase = Phases.of(family.syntax()).get(name);
    if (phase == null || !family.phases().contains(name)) {
      return " ";
    }
    // The large one goes first, and warms the JVM up for the other.
    Cost large = cost(phase, family.program().apply(10 * USUAL));
    Cost usual = cost(phase, family.program().apply(USUAL));
    return String.format(
        Locale.ROOT,
        " %.1f → %.1f ms<br>%.1f → %.1f MB ",
        usual.nanos() / 1e6,
        large.nanos() / 1e6,
        usual.bytes() / 1e6,
        large.bytes() / 1e6);
  }

  /** Returns the least time and the least allocation of a few runs. */
  private static Cost cost(Phases.Phase phase, String program) {
    long nanos = Long.MAX_VALUE;
    long bytes = Long.MAX_VALUE;
    for (int i = 0; i < RUNS; i++) {
      Runnable work = phase.apply(program);
      Map<Long, Cost> before = soFar();
      work.run();
      Cost cost = since(before);
      nanos = Math.min(nanos, cost.nanos());
      bytes = Math.min(bytes, cost.bytes());
    }
    return new Cost(nanos, bytes);
  }

  /** Counts the carriers of virtual threads too, but not the collector or the compiler. */
  private static Map<Long, Cost> soFar() {
    Map<Long, Cost> costs = new HashMap<>();
    for (long id : THREADS.getAllThreadIds()) {
      costs.put(id, new Cost(THREADS.getThreadCpuTime(id), THREADS.getThreadAllocatedBytes(id)));
    }
    return costs;
  }

  private static Cost since(Map<Long, Cost> before) {
    long nanos = 0;
    long bytes = 0;
    for (Map.Entry<Long, Cost> thread : soFar().entrySet()) {
      Cost earlier = before.getOrDefault(thread.getKey(), new Cost(0, 0));
      // A thread that has just ended reports -1.
      nanos += Math.max(0, thread.getValue().nanos() - earlier.nanos());
      bytes += Math.max(0, thread.getValue().bytes() - earlier.bytes());
    }
    return new Cost(nanos, bytes);
  }
}
