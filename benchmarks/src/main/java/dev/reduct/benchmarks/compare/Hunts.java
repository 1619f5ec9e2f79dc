package dev.reduct.benchmarks.compare;

import static dev.reduct.benchmarks.Programs.name;
import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.benchmarks.CpuTime;
import dev.reduct.benchmarks.Programs;
import dev.reduct.core.Calculus;
import dev.reduct.core.Term;
import dev.reduct.metatheory.Soundness;
import dev.reduct.metatheory.Trials;
import dev.reduct.metatheory.Verdict;
import dev.reduct.source.Source;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The command {@code benchmarks/run hunt [mistakes] [redex] [harmless]}. It exits with 1 if a
 * mistake is missed, or is found late or with a large witness, or if a harmless change is refuted.
 */
public final class Hunts {
  private static final int SEEDS = 10;
  private static final int LARGEST_WITNESS = 25;
  private static final double SLOWEST_MEDIAN_MS = 1_000;
  private static final int TERMS_FOR_HARMLESS = 100_000;
  private static final int ROUNDS = 8;
  private static final Duration ROUND = Duration.ofMillis(300);

  private final List<String> shortfalls = new ArrayList<>();

  private Hunts() {}

  public static void main(String[] arguments) throws IOException {
    Hunts hunts = new Hunts();
    for (String group :
        arguments.length == 0 ? List.of("mistakes", "redex", "harmless") : List.of(arguments)) {
      switch (group) {
        case "mistakes" -> hunts.mistakes();
        case "redex" -> hunts.redex();
        case "harmless" -> hunts.harmless();
        default ->
            hunts.shortfalls.add("the groups are mistakes, redex and harmless, not " + group);
      }
      System.out.println();
    }
    hunts.shortfalls.forEach(System.err::println);
    System.exit(hunts.shortfalls.isEmpty() ? 0 : 1);
  }

  private void mistakes() {
    System.out.println(
        "| Mistake | Seeds that find it | Median ms | Most term nodes |\n|---|---|---|---|");
    for (Source file : files("mistakes")) {
      Function<Trials, Verdict> hunt = huntFor(file);
      long[] nanos = new long[SEEDS];
      int found = 0;
      int largest = 0;
      for (int seed = 0; seed < SEEDS; seed++) {
        long start = System.nanoTime();
        Verdict verdict = hunt.apply(Trials.DEFAULT.withSeed(seed));
        nanos[seed] = System.nanoTime() - start;
        if (verdict instanceof Verdict.Refuted refuted) {
          found++;
          largest = Math.max(largest, nodes(refuted.witness()));
        }
      }
      Arrays.sort(nanos);
      double median = nanos[SEEDS / 2] / 1e6;
      System.out.printf("| %s | %d | %.1f | %d |%n", name(file), found, median, largest);
      if (found < SEEDS || median >= SLOWEST_MEDIAN_MS || largest > LARGEST_WITNESS) {
        shortfalls.add(name(file) + " is not found soon and small for every seed");
      }
    }
  }

  /** The faults take turns, so that the early rounds warm the JVM for all of them. */
  private void redex() throws IOException {
    Map<Source, Double> best = new LinkedHashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (Source file : files("redex")) {
        best.merge(file, cpuMilliseconds(huntFor(file)), Math::min);
      }
    }
    Peers peers = new Peers();
    System.out.println("| Fault | Reduct, CPU ms | Redex, CPU ms | Ratio |\n|---|---|---|---|");
    best.forEach(
        (file, ours) -> {
          System.out.printf("| %s | %.2f | %s |%n", name(file), ours, beside(peers, file, ours));
          if (ours.isInfinite()) {
            shortfalls.add(name(file) + " is missed");
          }
        });
  }

  private static String beside(Peers peers, Source file, double ours) {
    try {
      double theirs = peers.redexHunt(name(file));
      return "%.0f | %.0fx".formatted(theirs, theirs / ours);
    } catch (Unavailable e) {
      return e.getMessage() + " |";
    }
  }

  private void harmless() {
    System.out.println("| Change | Progress | Preservation | Determinism |\n|---|---|---|---|");
    for (Source file : files("harmless")) {
      Collection<Verdict> verdicts =
          Soundness.hunt(
                  orThrow(Reduct.parseRulesFile(file)),
                  Trials.DEFAULT.withCount(TERMS_FOR_HARMLESS))
              .values();
      String row = verdicts.stream().map(Verdict::toString).collect(Collectors.joining(" | "));
      System.out.printf("| %s | %s |%n", name(file), row);
      if (!verdicts.stream()
          .allMatch(it -> it instanceof Verdict.Unrefuted u && u.tried() == TERMS_FOR_HARMLESS)) {
        shortfalls.add(name(file) + " does not survive every term");
      }
    }
  }

  /** Returns the mean time to a shrunk and explained witness, in one round. */
  private static double cpuMilliseconds(Function<Trials, Verdict> hunt) {
    Duration start = CpuTime.used();
    int runs = 0;
    while (CpuTime.used().minus(start).compareTo(ROUND) < 0) {
      for (int i = 0; i < SEEDS; i++) {
        if (hunt.apply(Trials.DEFAULT.withSeed(runs++)) instanceof Verdict.Unrefuted) {
          return Double.POSITIVE_INFINITY;
        }
      }
    }
    return CpuTime.used().minus(start).toNanos() / 1e6 / runs;
  }

  private static int nodes(Term term) {
    return Term.SYNTAX.<Integer>fold(term, (part, below) -> below.stream().reduce(1, Integer::sum));
  }

  /** Returns the search for what a comment in the file says that it breaks. */
  private static Function<Trials, Verdict> huntFor(Source file) {
    Calculus calculus = orThrow(Reduct.parseRulesFile(file));
    String text = file.text();
    if (text.contains("// Breaks: progress")) {
      return trials -> Soundness.progress(calculus, trials);
    }
    return text.contains("// Breaks: preservation")
        ? trials -> Soundness.preservation(calculus, trials)
        : trials -> Soundness.determinism(calculus, trials);
  }

  private static List<Source> files(String folder) {
    return Programs.sourcesIn(Programs.HOME.resolve("rules").resolve(folder), ".rules");
  }
}
