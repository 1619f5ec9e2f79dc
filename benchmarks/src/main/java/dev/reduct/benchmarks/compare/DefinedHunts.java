package dev.reduct.benchmarks.compare;

import static dev.reduct.benchmarks.Programs.name;
import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.benchmarks.CpuTime;
import dev.reduct.benchmarks.Programs;
import dev.reduct.language.Language;
import dev.reduct.language.Solution;
import dev.reduct.metatheory.Soundness;
import dev.reduct.source.Resolver;
import dev.reduct.source.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * The command {@code benchmarks/run hunt-defined [--alone] [NAME...]}, where a name is that of a
 * model or of a fault. It exits with 1 if a fault is missed or found late, or a model is refuted.
 */
public final class DefinedHunts {
  private static final int SEEDS = 10;
  private static final Duration PATIENCE = Duration.ofSeconds(5);
  private static final Duration FOR_A_MODEL = Duration.ofMillis(500);
  private static final Duration SLOWEST_MEDIAN = Duration.ofSeconds(1);
  private static final int MOST_MISSES = 3;
  private static final Duration ROUND = Duration.ofMillis(200);
  private static final List<String> GENERATORS = List.of("typed", "adhoc", "enum", "ordered");
  private static final int REDEX_SECONDS = 2;

  /** A comment that gives a query on the known counterexample, after its answer. */
  private static final Pattern QUERY = Pattern.compile("(?m)^% (yes|no): (.*)");

  private record Fault(String name, Language language, List<Chase> chases) {
    long found() {
      return chases.stream().filter(Chase::isRefuted).count();
    }
  }

  private final List<String> shortfalls = new ArrayList<>();

  private DefinedHunts() {}

  public static void main(String[] arguments) throws IOException {
    List<String> names = new ArrayList<>(List.of(arguments));
    boolean isAlone = names.remove("--alone");
    Path folder = Programs.HOME.resolve("definitions");
    DefinedHunts hunts = new DefinedHunts();
    hunts.models(chosen(folder, names));
    List<Fault> faults = hunts.faults(chosen(folder.resolve("faults"), names));
    if (faults.isEmpty()) {
      hunts.shortfalls.add("no fault in " + folder + " has a name among " + names);
    } else if (!isAlone) {
      besideRedex(faults.stream().filter(it -> it.found() == SEEDS).toList());
    }
    hunts.shortfalls.forEach(System.err::println);
    System.exit(hunts.shortfalls.isEmpty() ? 0 : 1);
  }

  private void models(List<Source> models) {
    System.out.println("| Model | Seeds that refute it | Trials of each theorem |\n|---|--:|--:|");
    for (Source model : models) {
      List<Chase> chases = chases(load(model), FOR_A_MODEL, SEEDS);
      List<Chase> refuted = chases.stream().filter(Chase::isRefuted).toList();
      long tried = chases.stream().mapToLong(Chase::tried).sum();
      System.out.printf("| %s | %d | %d |%n", name(model), refuted.size(), tried);
      refuted.forEach(it -> shortfalls.add(name(model) + " is refuted:\n" + it.findings()));
    }
  }

  private List<Fault> faults(List<Source> sources) {
    System.out.println("\n| Fault | Seeds that find it | Median ms | Most trials |");
    System.out.println("|---|--:|--:|--:|");
    List<Fault> faults = new ArrayList<>();
    for (Source source : sources) {
      Language language = load(source);
      confirm(source, language);
      Fault fault = new Fault(name(source), language, chases(language, PATIENCE, MOST_MISSES));
      int seeds = fault.chases().size();
      Duration median = fault.chases().stream().map(Chase::time).sorted().toList().get(seeds / 2);
      long most = fault.chases().stream().mapToLong(Chase::tried).max().orElseThrow();
      System.out.printf(
          "| %s | %d of %d | %.1f | %d |%n",
          fault.name(), fault.found(), seeds, median.toNanos() / 1e6, most);
      if (fault.found() < SEEDS || median.compareTo(SLOWEST_MEDIAN) >= 0) {
        shortfalls.add(fault.name() + " is not found soon for every seed");
      }
      faults.add(fault);
    }
    return faults;
  }

  /** Checks the known counterexample, so that a miss is the hunter's. */
  private void confirm(Source source, Language language) {
    for (MatchResult query : QUERY.matcher(source.text()).results().toList()) {
      Solution answer = orThrow(language.parse(query.group(2)).flatMap(language::solve));
      if (!(query.group(1).equals("yes") ? answer.holds() : answer.isRefuted())) {
        shortfalls.add("%s answers `%s` to %s".formatted(name(source), answer, query.group(2)));
      }
    }
  }

  private static void besideRedex(List<Fault> faults) throws IOException {
    Peers peers = new Peers();
    System.out.println("\n| Fault | Reduct, CPU ms | Redex's best | Its CPU ms | Speed |");
    System.out.println("|---|--:|---|--:|--:|");
    try {
      double[] speeds =
          faults.stream()
              .mapToDouble(it -> speed(peers, it.name(), cpuMilliseconds(it)))
              .sorted()
              .toArray();
      if (speeds.length > 0) {
        double mean = Math.exp(DoubleStream.of(speeds).map(Math::log).sum() / speeds.length);
        System.out.printf("%nThe geometric mean is %.2fx, the worst %.2fx.%n", mean, speeds[0]);
      }
    } catch (Unavailable e) {
      System.out.println(e.getMessage());
    }
  }

  /** Prints a row. If no generator finds the fault, the time of one stands for Redex's. */
  private static double speed(Peers peers, String fault, double ours) {
    ToDoubleFunction<String> time = generator -> peers.redexHunt(generator, REDEX_SECONDS, fault);
    String best = GENERATORS.stream().min(Comparator.comparingDouble(time)).orElseThrow();
    boolean isFound = Double.isFinite(time.applyAsDouble(best));
    double theirs = isFound ? time.applyAsDouble(best) : REDEX_SECONDS * 1e3;
    String over = isFound ? "" : "over ";
    System.out.printf(
        "| %s | %.2f | %s | %s%.0f | %s%.2fx |%n",
        fault, ours, isFound ? best : "none", over, theirs, over, theirs / ours);
    return theirs / ours;
  }

  /** Returns the mean time of the hunts that gave a shrunk and explained witness, run again. */
  private static double cpuMilliseconds(Fault fault) {
    Duration start = CpuTime.used();
    int runs = 0;
    while (CpuTime.used().minus(start).compareTo(ROUND) < 0) {
      fault.chases().forEach(it -> Soundness.hunt(fault.language(), it.trials()));
      runs += SEEDS;
    }
    return CpuTime.used().minus(start).toNanos() / 1e6 / runs;
  }

  /** Tries each seed, until {@code misses} of them have found nothing. */
  private static List<Chase> chases(Language language, Duration patience, int misses) {
    List<Chase> chases = new ArrayList<>();
    int missed = 0;
    for (int seed = 0; seed < SEEDS && missed < misses; seed++) {
      chases.add(Chase.of(language, seed, patience));
      missed += chases.getLast().isRefuted() ? 0 : 1;
    }
    return chases;
  }

  private static Language load(Source source) {
    return orThrow(Reduct.language(source, Resolver.files()));
  }

  private static List<Source> chosen(Path folder, List<String> names) {
    return Programs.sourcesIn(folder, ".ott").stream()
        .filter(
            it ->
                names.isEmpty()
                    || names.contains(name(it))
                    || names.contains(name(it).replaceAll("-(\\d+|rewrite)$", "")))
        .toList();
  }
}
