package dev.reduct.benchmarks.compare;

import dev.reduct.benchmarks.DefinedPcfBenchmark;
import dev.reduct.benchmarks.NormalFormBenchmark;
import dev.reduct.benchmarks.OwnSyntaxBenchmark;
import dev.reduct.benchmarks.PcfBenchmark;
import dev.reduct.benchmarks.Programs;
import dev.reduct.benchmarks.SteppingBenchmark;
import dev.reduct.benchmarks.WorkloadBenchmark;
import dev.reduct.benchmarks.compare.Comparison.Row;
import dev.reduct.benchmarks.compare.Comparison.Target;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is compared with what, on which inputs, and with which target. */
final class Contests {
  static final List<String> GROUPS = List.of("steps", "redex", "defined", "workloads", "normal");

  private static final List<String> STEPS = List.of("steps-nat", "steps-tree");
  private static final List<String> MORE_STEPS = List.of("steps-scott", "steps-lists");
  private static final List<String> CORPUS = List.of("lennart", "random15", "random20");
  private static final List<String> RANDOM = List.of("random15", "random20");
  private static final List<String> LARGE =
      List.of(
          "norm-nat-parity",
          "norm-open-subtract",
          "norm-scott-fib",
          "norm-tree-fold",
          "big-nat",
          "big-tree");

  /** These have twins only in Java and OCaml. */
  private static final List<String> MORE_CORE =
      List.of("core-collatz", "core-queens", "core-search-tree");

  /** The other programs of the core, but for one that has no twin. */
  private static final List<String> CORE =
      namesIn("").filter(it -> !MORE_CORE.contains(it) && !it.equals("core-many-lets")).toList();

  /** Redex's rates are compared as the time for so many steps or nodes. */
  private static final int BATCH = 1_000;

  private final Jmh jmh = new Jmh();
  private final Peers peers;
  private final @Nullable Path corpus;
  private final Report report;

  Contests(Peers peers, @Nullable Path corpus, Report report) {
    this.peers = peers;
    this.corpus = corpus;
    this.report = report;
  }

  void run(String group) {
    switch (group) {
      case "steps" -> steps();
      case "redex" -> redex();
      case "defined" -> defined();
      case "normal" -> normalForms();
      case "workloads" -> workloads();
      default -> throw new IllegalArgumentException(group);
    }
  }

  // Both sides take the same steps, so the ratio of times is that of steps per second.
  private void steps() {
    ToDoubleFunction<String> ocaml = input -> peers.step(file(input));
    for (String engine : List.of("small-step", "machine")) {
      ToDoubleFunction<String> ours =
          input -> onFile(SteppingBenchmark.class, "evaluate", engine, input);
      compare(engine, "OCaml step", 3, STEPS, ours, ocaml);
      compare(engine + ", other programs", "OCaml step", 3, MORE_STEPS, ours, ocaml);
    }
  }

  private void redex() {
    List<String> steps = List.of("1,000 steps of fib 9");
    ToDoubleFunction<String> stepping = input -> pcf("evaluate", PcfBenchmark.steps());
    compare(
        "small-step",
        "Redex, with its substitute",
        5_000,
        steps,
        stepping,
        input -> redex("substitute, fib 9, apply-reduction-relation"));
    compare(
        "small-step",
        "Redex, substituting by hand",
        5_000,
        steps,
        stepping,
        input -> redex("closed, fib 9, apply-reduction-relation"));
    compare(
        "checker",
        "Redex",
        300,
        List.of("1,000 nodes"),
        input -> pcf("check", PcfBenchmark.CHECKED_NODES),
        input -> redex("judgment-holds"));
  }

  /** PCF by its rules, beside the same rules in Redex and beside the hand-written core. */
  private void defined() {
    List<String> steps = List.of("1,000 steps of fib 9");
    List<String> nodes = List.of("1,000 nodes");
    ToDoubleFunction<String> redexSteps =
        input -> redex("substitute, fib 9, apply-reduction-relation");
    ToDoubleFunction<String> stepping = input -> defined("evaluate", DefinedPcfBenchmark.steps());
    ToDoubleFunction<String> watching =
        input -> defined("watchEveryTerm", DefinedPcfBenchmark.steps());
    ToDoubleFunction<String> checking = input -> defined("check", PcfBenchmark.CHECKED_NODES);
    compare("pcf.ott, a run", "Redex, with its substitute", 1_000, steps, stepping, redexSteps);
    compare("pcf.ott, a trace", "Redex, with its substitute", 1_000, steps, watching, redexSteps);
    compare("pcf.ott, typing", "Redex", 100, nodes, checking, input -> redex("judgment-holds"));
    compare(
        "pcf.ott, a run",
        "small-step",
        0.1,
        steps,
        stepping,
        input -> pcf("evaluate", PcfBenchmark.steps()));
    compare(
        "pcf.ott, typing",
        "checker",
        0.1,
        nodes,
        checking,
        input -> pcf("check", PcfBenchmark.CHECKED_NODES));
  }

  private double defined(String method, long units) {
    return jmh.time(DefinedPcfBenchmark.class, method, Map.of()) * BATCH / units;
  }

  private void normalForms() {
    compare(
        "normal order on binders",
        "Haskell ln",
        0.8,
        CORPUS,
        input -> normalForm(NormalFormBenchmark.BINDERS, input),
        input -> haskell("ln", input));
    compare(
        "normal order on derived syntax",
        "the same on Reduct's terms",
        0.5,
        CORPUS,
        input ->
            jmh.time(OwnSyntaxBenchmark.class, "normalize", Map.of("file", file(input).toString())),
        input -> normalForm(NormalFormBenchmark.BINDERS, input));
    List<String> inputs = Stream.concat(CORPUS.stream(), LARGE.stream()).toList();
    ToDoubleFunction<String> environment = input -> normalForm("environment", input);
    ToDoubleFunction<String> nbe = input -> haskell("nbe", input);
    compare("environment, normal forms", "Haskell nbe", 1, inputs, environment, nbe);
    compare("environment, small random terms", "Haskell nbe", 1, RANDOM, environment, nbe);
  }

  private void workloads() {
    ToDoubleFunction<String> ours = workload(WorkloadBenchmark.DEFAULT);
    for (String half : List.of("held-out", "tuning")) {
      List<String> inputs = namesIn(half).map(it -> half + "/" + it).toList();
      compare(half + " programs", "Racket", new Target(1, 0.5), inputs, ours, peers::racket);
      compare(half + " programs", "Java", 0.67, inputs, ours, peers::java);
    }
    // Racket's exceptions are so slow that this one input would carry the mean.
    List<String> calm = CORE.stream().filter(input -> !input.equals("core-exceptions")).toList();
    compare("core programs", "Racket", 1.2, CORE, ours, peers::racket);
    compare("core programs but exceptions", "Racket", 1.2, calm, ours, peers::racket);
    compare("core programs", "Java", 0.67, CORE, ours, peers::java);
    compare("core programs but exceptions", "Java", 0.67, calm, ours, peers::java);
    compare("core programs", "Clojure", 1, CORE, ours, peers::clojure);
    compare("three more programs", "Java", 0.67, MORE_CORE, ours, peers::java);

    ToDoubleFunction<String> interpreted = workload("environment");
    ToDoubleFunction<String> ocaml = peers::ocamlBytecode;
    compare("environment, core programs", "OCaml bytecode", 0.6, CORE, interpreted, ocaml);
    compare(
        "environment, three more programs", "OCaml bytecode", 0.6, MORE_CORE, interpreted, ocaml);

    ToDoubleFunction<String> compiled = workload("compiled");
    ToDoubleFunction<String> best =
        input -> Math.min(interpreted.applyAsDouble(input), compiled.applyAsDouble(input));
    compare("core programs", "the faster engine", new Target(1 / 1.3, 1 / 1.3), CORE, ours, best);
  }

  private void compare(
      String subject,
      String peer,
      double target,
      List<String> inputs,
      ToDoubleFunction<String> ours,
      ToDoubleFunction<String> theirs) {
    compare(subject, peer, new Target(target, 0), inputs, ours, theirs);
  }

  private void compare(
      String subject,
      String peer,
      Target target,
      List<String> inputs,
      ToDoubleFunction<String> ours,
      ToDoubleFunction<String> theirs) {
    List<Row> rows = new ArrayList<>();
    for (String input : inputs) {
      try {
        double peerTime = theirs.applyAsDouble(input);
        rows.add(new Row(input, ours.applyAsDouble(input), peerTime));
      } catch (Unavailable reason) {
        report.skip("%s beside %s, on %s: %s".formatted(subject, peer, input, reason.getMessage()));
      }
    }
    if (!rows.isEmpty()) {
      report.add(new Comparison(subject, peer, target, rows));
    }
  }

  private double pcf(String method, long units) {
    return jmh.time(PcfBenchmark.class, method, Map.of()) * BATCH / units;
  }

  private double redex(String label) {
    return TimeUnit.SECONDS.toMillis(BATCH) / peers.redex(label);
  }

  private double haskell(String mode, String input) {
    return peers.haskell(mode, CORPUS.contains(input) ? 2_000 : 3, file(input));
  }

  private double normalForm(String engine, String input) {
    return onFile(NormalFormBenchmark.class, "normalize", engine, input);
  }

  private double onFile(Class<?> benchmark, String method, String engine, String input) {
    return jmh.time(benchmark, method, Map.of("engine", engine, "file", file(input).toString()));
  }

  private ToDoubleFunction<String> workload(String engine) {
    return input ->
        jmh.time(WorkloadBenchmark.class, "run", Map.of("engine", engine, "workload", input));
  }

  private static Stream<String> namesIn(String folder) {
    return Programs.sourcesIn(Programs.path(folder), ".f").stream().map(Programs::name);
  }

  private Path file(String input) {
    if (!CORPUS.contains(input)) {
      return Programs.path(input + ".lam");
    }
    if (corpus == null || !Files.exists(corpus.resolve(input + ".lam"))) {
      throw new Unavailable("give the folder of " + input + ".lam with --corpus");
    }
    return corpus.resolve(input + ".lam");
  }
}
