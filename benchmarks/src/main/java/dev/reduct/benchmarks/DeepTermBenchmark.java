package dev.reduct.benchmarks;

import dev.reduct.Reduct;
import dev.reduct.core.RunOptions;
import dev.reduct.source.Source;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Programs a million deep, beside a flat record of a million fields: parsed, checked, run and
 * printed. Each is the first job of a JVM with the default collector, as under {@code reduct run},
 * since that is when depth costs most.
 */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(
    value = 3,
    jvmArgsAppend = {Timed.MOST_HEAP, Timed.QUIET})
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls the setup.
public class DeepTermBenchmark {
  private static final int N = 1_000_000;

  @Param({
    "flat",
    "left-applications",
    "right-applications",
    "lambdas",
    "lets",
    "records",
    "types",
    "sums",
    "conditionals"
  })
  public String shape;

  private Source source;

  @Setup
  public void write() {
    source = Source.of(shape + ".f", text());
  }

  @Benchmark
  public List<String> run() {
    return Programs.output(Reduct.core().parseProgram(source).get(), RunOptions.DEFAULT);
  }

  private String text() {
    return switch (shape) {
      case "flat" -> "{" + each(i -> "a" + i + "=0, ") + "z=0}";
      case "left-applications" -> "(" + "lambda _:Nat. ".repeat(N) + "7)" + " 0".repeat(N);
      case "right-applications" -> "let f = lambda n:Nat. n + 1 in " + nested("f (", "0", ")");
      case "lambdas" -> each(i -> "lambda x" + i + ":Nat. ") + "x0";
      case "lets" ->
          "let x0 = 0 in " + each(i -> "let x" + (i + 1) + " = x" + i + " + 1 in ") + "x" + N;
      case "records" -> nested("{a=", "pred 1", "}");
      case "types" -> "lambda r:" + nested("{a:", "Nat", "}") + ". 0";
      case "sums" -> "0" + " + 1".repeat(N);
      case "conditionals" -> "if false then 0 else ".repeat(N) + "1";
      default -> throw new IllegalArgumentException("no shape is called " + shape);
    };
  }

  private static String nested(String opening, String innermost, String closing) {
    return opening.repeat(N) + innermost + closing.repeat(N);
  }

  private static String each(IntFunction<String> level) {
    return IntStream.range(0, N).mapToObj(level).collect(Collectors.joining());
  }
}
