package dev.reduct.benchmarks.compare;

import dev.reduct.benchmarks.Programs;
import dev.reduct.benchmarks.Timed;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Builds and runs the peers. Each times itself, and prints its best CPU time. */
final class Peers {
  private static final String NUMBER = "([0-9.]+)";

  /** The compilers write beside their sources, so they work on copies here. */
  private final Path scratch;

  private final Map<List<String>, String> outputs = new HashMap<>();

  Peers() throws IOException {
    Path target = Files.createDirectories(Programs.HOME.resolve("target"));
    this.scratch = Files.createTempDirectory(target, "peers");
  }

  /** Returns the milliseconds of the OCaml stepper. */
  double step(Path file) {
    run("ocamlopt", "-o", "step", source("lambda/step.ml"));
    return number(run(built("step"), "10", file.toString()), "step " + NUMBER + " ms");
  }

  /** Returns the milliseconds of a Haskell normaliser, which is {@code ln} or {@code nbe}. */
  double haskell(String mode, int runs, Path file) {
    run("ghc", "-O2", "-rtsopts", "-o", "normalize", source("lambda/Normalize.hs"));
    String output =
        run(built("normalize"), mode, Integer.toString(runs), file.toString(), "+RTS", "-A64m");
    return number(output, mode + " " + NUMBER + " ms");
  }

  /** Returns the rate per second on the line of Redex's report that starts with {@code label}. */
  double redex(String label) {
    String output = run("racket", source("redex/stlc.rkt"));
    return number(output, Pattern.quote(label) + ": .* = " + NUMBER + " per second");
  }

  /** Returns the mean milliseconds in which Redex's typed generator finds one of its own faults. */
  double redexHunt(String fault) {
    double milliseconds = redexHunt("typed", 4, fault);
    if (Double.isInfinite(milliseconds)) {
      throw new Unavailable("not found in 4 s");
    }
    return milliseconds;
  }

  /** Returns the same for any generator, or infinity if it finds none within its seconds. */
  double redexHunt(String generator, int seconds, String fault) {
    String model = fault.substring(0, fault.lastIndexOf('-'));
    String output = run("racket", source("redex/bugs.rkt"), generator, "" + seconds, model);
    return output.lines().anyMatch(line -> line.startsWith(fault + " ") && line.endsWith("none"))
        ? Double.POSITIVE_INFINITY
        : number(output, Pattern.quote(fault) + " .* ms-per-find=" + NUMBER);
  }

  double ocamlBytecode(String workload) {
    run("ocamlc", "-o", "bytecode", source("workloads/workloads.ml"));
    return time(run(built("bytecode"), "3", twin(workload)), workload);
  }

  double java(String workload) {
    run(
        tool("javac"),
        source("workloads/Workloads.java"),
        source("workloads/Tuning.java"),
        source("workloads/HeldOut.java"));
    return time(onJvm("-cp", ".", "Workloads", "20", twin(workload)), workload);
  }

  double clojure(String workload) {
    String jar = System.getenv().getOrDefault("CLOJURE_JAR", "/usr/share/java/clojure.jar");
    if (!Files.exists(Path.of(jar))) {
      throw new Unavailable("Clojure was not found; set CLOJURE_JAR to its jar");
    }
    return time(
        onJvm("-cp", jar, "clojure.main", source("workloads/workloads.clj"), "5", twin(workload)),
        workload);
  }

  double racket(String workload) {
    String file = isCore(workload) ? "workloads" : workload.substring(0, workload.indexOf('/'));
    source("workloads/report.rkt");
    return time(run("racket", source("workloads/" + file + ".rkt"), "8", twin(workload)), workload);
  }

  private static boolean isCore(String workload) {
    return workload.startsWith("core-");
  }

  /**
   * Returns the peers' name for a workload, such as {@code core-queens} or {@code tuning/objects}.
   */
  private static String twin(String workload) {
    return workload.replaceFirst("^core-|.*/", "");
  }

  private static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  private String onJvm(String... arguments) {
    Stream<String> jvm =
        Stream.of(tool("java"), Timed.COLLECTOR, Timed.FIRST_HEAP, Timed.MOST_HEAP, Timed.TOUCHED);
    return run(Stream.concat(jvm, Stream.of(arguments)).toArray(String[]::new));
  }

  private String built(String program) {
    return scratch.resolve(program).toString();
  }

  /** Copies a peer's source to the scratch folder, and returns its name there. */
  private String source(String name) {
    Path original = Programs.HOME.resolve("peers").resolve(name);
    Path copy = scratch.resolve(original.getFileName());
    try {
      if (!Files.exists(copy)) {
        Files.copy(original, copy);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return copy.getFileName().toString();
  }

  /** Returns what {@code command} prints. The same command runs only once. */
  private String run(String... command) {
    return outputs.computeIfAbsent(List.of(command), this::execute);
  }

  private String execute(List<String> command) {
    String program = Path.of(command.getFirst()).getFileName().toString();
    System.err.println("running " + String.join(" ", command));
    try {
      Process process =
          new ProcessBuilder(command).directory(scratch.toFile()).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new Unavailable("`" + program + "` failed: " + output.lines().findFirst().orElse(""));
      }
      return output;
    } catch (IOException e) {
      throw new Unavailable("`" + program + "` is not installed", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private static double time(String output, String workload) {
    double milliseconds = number(output, Pattern.quote(twin(workload)) + " +" + NUMBER + " ms");
    // The results of the core's workloads are tuples, which each language prints in its own way.
    if (!isCore(workload)) {
      String result = output.substring(output.lastIndexOf(' ') + 1).strip();
      Programs.require(
          result + " : Nat", Programs.text(workload + ".out").lines().toList().getLast());
    }
    return milliseconds;
  }

  private static double number(String output, String line) {
    Matcher matcher = Pattern.compile("^" + line, Pattern.MULTILINE).matcher(output);
    if (!matcher.find()) {
      throw new Unavailable("a peer printed no figure: " + output.lines().findFirst().orElse(""));
    }
    return Double.parseDouble(matcher.group(1));
  }
}
