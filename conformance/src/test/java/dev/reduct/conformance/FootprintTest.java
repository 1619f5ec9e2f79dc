package dev.reduct.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Codec;
import dev.reduct.core.Engine;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Outcome;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.transition.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * The limits that SECURITY.md advises keep the engines that substitute, and the lazy ones, within a
 * heap of 256 MB, however wide a frame, a record or a step is.
 */
public class FootprintTest {
  private static final Limits ADVISED =
      Limits.DEFAULT
          .withFuel(100_000_000)
          .withTimeout(Duration.ofSeconds(20))
          .withMaxAllocation(500_000);

  private static final Calculus HOST =
      Reduct.untyped()
          .define("text", Codec.function(Codec.LONG, Codec.STRING), n -> "a".repeat(100_000))
          .define(
              "numbers",
              Codec.function(Codec.LONG, Codec.list(Codec.LONG)),
              n -> LongStream.range(0, 1_000).boxed().toList())
          .define(
              "call",
              Codec.function(Codec.function(Codec.LONG, Codec.LONG), Codec.LONG),
              f -> f.apply(0L));

  private static final String FIX =
      "(lambda f. (lambda x. f (lambda v. x x v)) (lambda x. f (lambda v. x x v)))";

  private record Way(Strategy strategy, Engine engine) {}

  /** The body of a function {@code s} of {@code n} that never returns. */
  private record Loop(String name, String body) {}

  @Test
  @EnabledIfSystemProperty(named = "reduct.slow", matches = "true")
  void noProgramFillsTheHeap(@TempDir Path folder) throws IOException, InterruptedException {
    assertThat(SmallHeap.run(FootprintTest.class, folder, "1000"))
        .isNotEmpty()
        .allMatch(line -> line.matches(".*: (memory|stack)-limit"));
  }

  /** Prints the limit at which each program of each of these widths ends. */
  public static void main(String[] widths) {
    for (String width : widths) {
      int n = Integer.parseInt(width);
      for (Loop loop : Stream.concat(frames(n), data(n)).toList()) {
        Term term = looping(loop);
        ways().forEach(way -> report(loop.name(), n, way, evaluator(way, ADVISED).evaluate(term)));
      }
    }
  }

  private static Stream<Way> ways() {
    return Strategy.all().stream()
        .flatMap(
            strategy ->
                Stream.of(
                        Engine.SMALL_STEP,
                        Engine.BIG_STEP,
                        strategy == Strategy.CALL_BY_VALUE ? Engine.MACHINE : Engine.ENVIRONMENT)
                    .map(engine -> new Way(strategy, engine)));
  }

  private static Evaluator evaluator(Way way, Limits limits) {
    return HOST.evaluator()
        .withStrategy(way.strategy())
        .withEngine(way.engine())
        .withLimits(limits);
  }

  private static void report(String name, int width, Way way, Outcome outcome) {
    String ending = outcome instanceof Outcome.Stopped it ? it.limit().kind() : "no limit";
    System.out.println(name + " of " + width + ", " + way + ": " + ending);
  }

  private static Term looping(Loop loop) {
    return HOST.parse(FIX + " (lambda s. lambda n. " + loop.body() + ") 0").get();
  }

  /** Recursions whose frames are wide. */
  private static Stream<Loop> frames(int n) {
    String lets = each(n, "let x%1$d = n + %1$d in ");
    String sum = each(n, "x%d + ") + "0";
    return Stream.of(
        new Loop("locals", lets + "s 1" + each(n, " + x%d")),
        new Loop("a waiting operand", lets + "s 1 + (" + sum + ")"),
        new Loop("a waiting binder", lets + "case s 1 of 0 ==> 0 | succ y ==> y"),
        new Loop("a body", "s 1 + (" + each(n, "n * %d + ") + "0)"),
        new Loop("finished fields", "{" + each(n, "%d, ") + "s 1} == 0"),
        new Loop("unfinished fields", "{s 1" + each(n, ", %d") + "} == 0"),
        new Loop(
            "a pattern", "case {" + each(n, "%d, ") + "s 1} of {" + each(n, "x%d, ") + "0} ==> 0"),
        new Loop("arms", "case s 1 of " + each(n, "{%d, x} ==> n + x | ") + "_ ==> 0"),
        new Loop(
            "parameters",
            "("
                + each(n, "lambda x%d. ")
                + "case s 1 of succ y ==> y + x0)"
                + each(n, " (n + %d)")),
        new Loop("arguments", "s n" + " (n n)".repeat(n)),
        new Loop("nested cases", "case ".repeat(n) + "s 1" + " of {0} ==> 0".repeat(n)),
        new Loop(
            "callbacks",
            "let f = lambda f. lambda k. if k == 0 then call s else f f (k - 1) + ("
                + each(n, "k * %d + ")
                + "0) in f f 500"));
  }

  /** Loops that keep all that they make. */
  private static Stream<Loop> data(int n) {
    return Stream.of(
        new Loop("records", "s {" + "n, ".repeat(n) + "n}"),
        new Loop("built records", "s {" + each(n, "%d, ") + "pred 1, n}"),
        new Loop("nested records", "s " + "{".repeat(n) + "n" + "}".repeat(n)),
        new Loop("environments", each(n, "let x%d = n in ") + "s (lambda y. x0)"),
        new Loop(
            "bindings",
            "case {"
                + each(n, "%d, ")
                + "0} of {"
                + each(n, "x%d, ")
                + "_} ==> s (lambda y. n x0)"),
        new Loop("an endless normal form", "{" + each(n, "lambda x%1$d. x%1$d n, ") + "s n}"),
        new Loop("strings from Java", "case text 0 of \"\" ==> 0 | t ==> {t == t, t, s n}"),
        new Loop("a list of records", "{{" + "n, ".repeat(n) + "n}, s n}"),
        new Loop("a list of environments", each(n, "let x%d = n in ") + "{lambda y. x0, s n}"),
        new Loop("lists from Java", "{numbers 0, s n}"));
  }

  private static String each(int count, String format) {
    return IntStream.range(0, count).mapToObj(format::formatted).collect(Collectors.joining());
  }
}
