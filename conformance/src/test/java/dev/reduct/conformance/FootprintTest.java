package dev.reduct.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Codec;
import dev.reduct.core.Dialect;
import dev.reduct.core.Engine;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Outcome;
import dev.reduct.core.Program;
import dev.reduct.core.RunOptions;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.source.Source;
import dev.reduct.transition.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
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

  private static final int WIDTH = 1_000;
  private static final int WAYS_PER_LOOP = 5;
  private static final int STRIDE = 5;
  private static final String PARTIALS = "partial applications after a lent cell";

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
  void anOrdinaryStepCountsAsOneNode() {
    Term fib =
        HOST.parse("(fix lambda f. lambda n. if n < 2 then n else f (n - 1) + f (n - 2)) 15").get();
    long steps = HOST.evaluator().steps(fib).count();
    for (Engine engine : List.of(Engine.SMALL_STEP, Engine.BIG_STEP, Engine.MACHINE)) {
      Way way = new Way(Strategy.CALL_BY_VALUE, engine);

      assertThat(ending(evaluator(way, ADVISED.withMaxAllocation(steps)).evaluate(fib)))
          .isEqualTo("no limit");
    }
  }

  @Test
  void aWideRecordCountsOneNodeForEachFourParts() {
    Term record = HOST.parse("{" + "0, ".repeat(39_999) + "pred 1}").get();
    for (Way way : ways().filter(it -> it.strategy() == Strategy.CALL_BY_VALUE).toList()) {
      assertThat(ending(evaluator(way, ADVISED.withMaxAllocation(9_000)).evaluate(record)))
          .isEqualTo("memory-limit");
      assertThat(ending(evaluator(way, ADVISED.withMaxAllocation(30_000)).evaluate(record)))
          .isEqualTo("no limit");
    }
  }

  @Test
  void aFewStepsOverALargeBodyReachTheLimit() {
    Term term = looping(new Loop("a body", "{{" + "n, ".repeat(10_000) + "n}, s 1}"));
    Limits limits = ADVISED.withFuel(200).withMaxAllocation(5_000);

    // Applicative order never gets past the fixed-point combinator.
    assertThat(ways().filter(way -> way.strategy() != Strategy.APPLICATIVE))
        .allMatch(way -> ending(evaluator(way, limits).evaluate(term)).equals("memory-limit"));
  }

  @Test
  @EnabledIfSystemProperty(named = "reduct.slow", matches = "true")
  void noProgramFillsTheHeap(@TempDir Path folder) throws IOException, InterruptedException {
    assertThat(SmallHeap.run(FootprintTest.class, folder))
        .contains(PARTIALS + ": no limit")
        .allMatch(line -> line.startsWith(PARTIALS) || line.matches(".*: (memory|stack)-limit"));
  }

  /** Prints the limit at which each program ends. To save time, each takes a few of the ways. */
  public static void main(String[] arguments) {
    List<Loop> loops = Stream.concat(frames(WIDTH), data(WIDTH)).toList();
    List<Way> ways = ways().toList();
    for (int i = 0; i < loops.size(); i++) {
      Term term = looping(loops.get(i));
      for (int turn = 0; turn < WAYS_PER_LOOP; turn++) {
        Way way = ways.get((i + turn * STRIDE) % ways.size());
        report(loops.get(i).name() + ", " + way, ending(evaluator(way, ADVISED).evaluate(term)));
      }
    }
    Term wideFrames = looping(loops.get(1));
    for (Way way :
        List.of(
            new Way(Strategy.CALL_BY_VALUE, Engine.MACHINE),
            new Way(Strategy.CALL_BY_NEED, Engine.ENVIRONMENT))) {
      report(
          "no allocation limit, " + way,
          ending(evaluator(way, Limits.DEFAULT).evaluate(wideFrames)));
    }
    String closures =
        "(fix lambda s. lambda n. if n == 20000 then 0 else {lambda y. %s0, s (n + 1)}) 0;"
            .formatted(each(WIDTH, "n * %d + "));
    RunOptions options = RunOptions.DEFAULT.withEngine(Engine.SMALL_STEP).withLimits(ADVISED);
    Program program = HOST.parseProgram(Dialect.TAPL, Source.of("closures.f", closures)).get();
    report("a printed result", program.run(options, line -> {}).getLeft().first().kind());
    callbacks();
  }

  /** The default engine copies a function's values and code for each callback. */
  private static void callbacks() {
    String again = " in (fix lambda g. lambda k. call (lambda _. let u = l in g k)) 0";
    reportByValue("nested copies of data", "let l = " + list("{n + 1000, l}", 100_000) + again);
    reportByValue(
        "nested copies of code",
        "(fix lambda g. lambda k. call (lambda _. g k) + {" + each(20_000, "k * %d, ") + "0}.1) 0");
    reportByValue(
        "neighbours of a long number",
        "let b = (fix lambda f. lambda n. lambda x. if n == 0 then x else f (n - 1) (x * x)) 22 2"
            + " in call (lambda _. {"
            + "succ b, ".repeat(WIDTH)
            + "b}.1 * 0)");
    reportByValue(
        PARTIALS,
        "let c = ref 0 in let _ = call (lambda _. !c) in let p = lambda a. lambda b. {b"
            + ", pred a".repeat(WIDTH)
            + "} in "
            + list("{p n, l}", 10_000));
  }

  private static void reportByValue(String trial, String text) {
    report(trial, ending(HOST.evaluator().withLimits(ADVISED).evaluate(HOST.parse(text).get())));
  }

  private static String list(String link, int length) {
    return "(fix lambda f. lambda n. lambda l. if n == %d then l else f (n + 1) %s) 0 unit"
        .formatted(length, link);
  }

  private static Stream<Way> ways() {
    // Head reduction ends at the first data form.
    return Strategy.all().stream()
        .filter(strategy -> strategy != Strategy.HEAD && strategy != Strategy.HEAD_SPINE)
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

  private static String ending(Outcome outcome) {
    return outcome instanceof Outcome.Stopped it ? it.limit().kind() : "no limit";
  }

  private static void report(String trial, String ending) {
    System.out.println(trial + ": " + ending);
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
