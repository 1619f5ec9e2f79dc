package dev.reduct.benchmarks.compare;

import dev.reduct.benchmarks.CpuTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times Reduct, each benchmark once and in a JVM of its own. */
final class Jmh {
  private final Map<String, Double> measured = new HashMap<>();

  /** Returns the milliseconds of one call, as {@link CpuTime} counts them. */
  double time(Class<?> benchmark, String method, Map<String, String> parameters) {
    String name = benchmark.getSimpleName() + "." + method;
    return measured.computeIfAbsent(
        name + " " + new TreeMap<>(parameters), title -> run(title, options(name, parameters)));
  }

  private static Options options(String name, Map<String, String> parameters) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote("." + name) + "$")
            .addProfiler(CpuTime.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    parameters.forEach(options::param);
    return options.build();
  }

  private static double run(String title, Options options) {
    System.err.println("timing " + title);
    try {
      RunResult result = new Runner(options).runSingle();
      return Objects.requireNonNull(result.getSecondaryResults().get(CpuTime.LABEL)).getScore();
    } catch (RunnerException e) {
      // To skip an input on which Reduct fails would flatter the mean.
      throw new IllegalStateException(title + " failed", e);
    }
  }
}
