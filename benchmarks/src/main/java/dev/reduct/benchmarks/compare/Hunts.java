package dev.reduct.benchmarks.compare;

import dev.reduct.Reduct;
import dev.reduct.benchmarks.Programs;
import dev.reduct.core.Calculus;
import dev.reduct.core.Term;
import dev.reduct.metatheory.Soundness;
import dev.reduct.metatheory.Trials;
import dev.reduct.metatheory.Verdict;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The command {@code benchmarks/run hunt [mistakes] [redex] [harmless]}. */
public final class Hunts {
  private static final int SEEDS = 10;
  private static final int TRIALS_OF_HARMLESS = 10_000;
  private static final Duration MEASURED = Duration.ofMillis(300);

  private Hunts() {}

  public static void main(String[] arguments) throws IOException {
    for (String group :
        arguments.length == 0 ? List.of("mistakes", "redex", "harmless") : List.of(arguments)) {
      switch (group) {
        case "mistakes" -> mistakes();
        case "redex" -> redex();
        case "harmless" -> harmless();
        default ->
            System.err.println("The groups are mistakes, redex and harmless, not " + group + ".");
      }
    }
  }

  private static void mistakes() throws IOException {
    System.out.println(
        "| Mistake | Seeds that find it | Median ms | Most term nodes |\n|---|---|---|---|");
    for (Path file : files("mistakes")) {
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
      System.out.printf(
          "| %s | %d | %.1f | %d |%n", name(file), found, nanos[SEEDS / 2] / 1e6, largest);
    }
  }

  private static void redex() throws IOException {
    Path target = Files.createDirectories(Programs.HOME.resolve("target"));
    Peers peers = new Peers(Files.createTempDirectory(target, "peers"));
    System.out.println("| Fault | Reduct, CPU ms | Redex, CPU ms | Ratio |\n|---|---|---|---|");
    for (Path file : files("redex")) {
      double ours = cpuMilliseconds(huntFor(file));
      try {
        double theirs = peers.redexHunt(name(file));
        System.out.printf(
            "| %s | %.2f | %.0f | %.0fx |%n", name(file), ours, theirs, theirs / ours);
      } catch (Unavailable e) {
        System.out.printf("| %s | %.2f | %s | |%n", name(file), ours, e.getMessage());
      }
    }
  }

  private static void harmless() throws IOException {
    System.out.println("| Change | Progress | Preservation | Determinism |\n|---|---|---|---|");
    Trials trials = Trials.DEFAULT.withCount(TRIALS_OF_HARMLESS);
    for (Path file : files("harmless")) {
      Calculus calculus = calculus(file);
      System.out.printf(
          "| %s | %s | %s | %s |%n",
          name(file),
          Soundness.progress(calculus, trials),
          Soundness.preservation(calculus, trials),
          Soundness.determinism(calculus, trials));
    }
  }

  /** Returns the mean time to a shrunk witness, in the better of two rounds. */
  private static double cpuMilliseconds(Function<Trials, Verdict> hunt) {
    double best = Double.POSITIVE_INFINITY;
    for (int round = 0; round < 2; round++) {
      Duration start = cpuTime();
      int runs = 0;
      while (cpuTime().minus(start).compareTo(MEASURED) < 0) {
        if (hunt.apply(Trials.DEFAULT.withSeed(runs++)) instanceof Verdict.Unrefuted) {
          return Double.POSITIVE_INFINITY;
        }
      }
      best = Math.min(best, cpuTime().minus(start).toNanos() / 1e6 / runs);
    }
    return best;
  }

  private static Duration cpuTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }

  private static int nodes(Term term) {
    List<Term> parts = new ArrayList<>();
    Term unused =
        term.rewrite(
            part -> {
              parts.add(part);
              return part;
            });
    return parts.size();
  }

  /** Returns the search for what a comment in the file says that it breaks. */
  private static Function<Trials, Verdict> huntFor(Path file) throws IOException {
    Calculus calculus = calculus(file);
    String text = Files.readString(file);
    if (text.contains("// Breaks: progress")) {
      return trials -> Soundness.progress(calculus, trials);
    }
    return text.contains("// Breaks: preservation")
        ? trials -> Soundness.preservation(calculus, trials)
        : trials -> Soundness.determinism(calculus, trials);
  }

  private static Calculus calculus(Path file) throws IOException {
    return Reduct.parseRulesFile(Source.of(file.toString(), Files.readString(file)))
        .getOrElseThrow(Diagnostics::toException);
  }

  private static String name(Path file) {
    return file.getFileName().toString().replace(".rules", "");
  }

  private static List<Path> files(String folder) throws IOException {
    try (Stream<Path> files = Files.list(Programs.HOME.resolve("rules").resolve(folder))) {
      return files.sorted().toList();
    }
  }
}
