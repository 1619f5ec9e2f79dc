package dev.reduct.conformance;

import static dev.reduct.conformance.Texts.each;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Codec;
import dev.reduct.core.Engine;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Outcome;
import dev.reduct.core.Term;
import dev.reduct.source.Diagnostics;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fast engines by value stay within a heap of 256 MB, and leave it empty however they end. */
public class AdvisedLimitsTest {
  /** Those of SECURITY.md, without the timeout, which would make the test depend on the machine. */
  private static final Limits ADVISED =
      Limits.DEFAULT.withFuel(100_000_000).withMaxAllocation(500_000);

  private static final long BYTES_OF_AN_EMPTY_HEAP = 24 << 20;
  private static final String LARGEST_NODE = "{n + 1000, n + 1001, n + 1002, l}";
  private static final String RETURNED = "returned";
  private static final String STACK = Limit.STACK.toString();
  private static final String ALLOCATION = Limit.ALLOCATION.toString();

  private static final Calculus CORE =
      Reduct.core()
          .define(
              "fail",
              Codec.function(Codec.LONG, Codec.LONG),
              n -> {
                throw new UnknownError();
              });

  private record Trial(String name, String program, String ending) {}

  @ParameterizedTest
  @CsvSource({"G1, compiled", "Parallel, compiled", "Serial, environment"})
  @EnabledIfSystemProperty(named = "reduct.slow", matches = "true")
  void eachEndsAsItShouldAndHoldsNothing(String collector, String engine, @TempDir Path folder)
      throws IOException, InterruptedException {
    List<String> options = List.of("-Xmx256m", "-XX:+Use" + collector + "GC");

    assertThat(SmallHeap.run(options, AdvisedLimitsTest.class, folder, engine))
        .containsExactlyElementsOf(trials().map(it -> line(it, it.ending())).toList());
  }

  /** Prints how each trial ends on the engine of this name. */
  public static void main(String[] arguments) {
    Engine engine = Engine.named(arguments[0]).get();
    trials().forEach(trial -> System.out.println(line(trial, ending(trial, engine))));
  }

  private static Stream<Trial> trials() {
    String closure = lets(2_000) + "lambda _. {l" + each(2_000, ", x%d") + "}";
    String tree =
        "(fix lambda t. lambda d. lambda m. if d == 0 then lambda _. {m%s}"
                .formatted(", succ m".repeat(100))
            + " else {t (d - 1) m, t (d - 1) m, t (d - 1) m, t (d - 1) m}) 9 1";
    return Stream.of(
        new Trial("8 locals", recursion(8, "0"), STACK),
        new Trial("5,000 locals", recursion(5_000, "0"), STACK),
        new Trial("large numbers in frames", recursion(50, "9".repeat(30)), ALLOCATION),
        new Trial(
            "data, then frames",
            "let l = %s in {%s, l}".formatted(list(LARGEST_NODE, 499_000), recursion(100, "0")),
            STACK),
        new Trial("wide records", list("{l" + each(2_000, ", n + %d") + "}", 499_000), ALLOCATION),
        new Trial("wide closures", list(closure, 499_000), ALLOCATION),
        new Trial(
            "many nodes between calls",
            list(("let l = " + LARGEST_NODE + " in ").repeat(3_000) + "l", 499_000),
            ALLOCATION),
        new Trial("closures to read back", tree, ALLOCATION),
        new Trial("a long list to read back", list("<a=l>", 499_000), RETURNED),
        new Trial("narrow frames", sum("0", 850_000), RETURNED),
        new Trial("locals in the last call only", sum(lets(30) + "x9", 300_000), RETURNED),
        new Trial(
            "locals of an earlier turn",
            "(fix lambda f. lambda n. if n %% 2 == 0 then %s f (n + 1) else f (n + 1) + n) 0"
                .formatted(lets(100)),
            STACK),
        new Trial("an error from Java", sum("fail 0", 850_000), UnknownError.class.getName()));
  }

  private static String lets(int count) {
    return each(count, "let x%d = n + 1000 + %d in ");
  }

  private static String recursion(int locals, String start) {
    return "(fix lambda f. lambda n. %s f (n + 1)%s) %s"
        .formatted(lets(locals), each(locals, " + x%d"), start);
  }

  private static String sum(String atTheBottom, int depth) {
    return "(fix lambda f. lambda n. if n == 0 then %s else n + f (n - 1)) %d"
        .formatted(atTheBottom, depth);
  }

  private static String list(String longer, int length) {
    return "(fix lambda f. lambda n. lambda l. if n == %d then l else f (n + 1) (%s)) 0 unit"
        .formatted(length, longer);
  }

  private static String line(Trial trial, String ending) {
    return trial.name() + ": " + ending;
  }

  private static String ending(Trial trial, Engine engine) {
    Term program = CORE.parse(trial.program()).getOrElseThrow(Diagnostics::toException);
    Evaluator evaluator = CORE.evaluator().withEngine(engine).withLimits(ADVISED);
    try {
      return name(evaluator.evaluate(program)) + held();
    } catch (UnknownError error) {
      String held = held();
      return error.getClass().getName() + held;
    } finally {
      Reference.reachabilityFence(evaluator);
    }
  }

  private static String name(Outcome outcome) {
    return switch (outcome) {
      case Outcome.Stopped stopped -> stopped.limit().toString();
      case Outcome.Returned returned -> RETURNED;
      default -> outcome.toString();
    };
  }

  private static String held() {
    System.gc();
    long bytes = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    return bytes < BYTES_OF_AN_EMPTY_HEAP ? "" : ", and holds " + bytes + " bytes";
  }
}
