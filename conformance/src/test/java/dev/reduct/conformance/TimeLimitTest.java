package dev.reduct.conformance;

import static dev.reduct.conformance.Texts.each;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reduct.Reduct;
import dev.reduct.cli.Cli;
import dev.reduct.core.Dialect;
import dev.reduct.core.Program;
import dev.reduct.core.RunOptions;
import dev.reduct.core.Term;
import dev.reduct.core.Verb;
import dev.reduct.source.Source;
import dev.reduct.transition.Limits;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A timeout or an interrupt ends every phase. Each program here would otherwise take hours. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TimeLimitTest {
  private static final Limits BRIEF = Limits.DEFAULT.withTimeout(Duration.ofMillis(50));

  @Test
  void theCommandBoundsAllTheRunsOfAFileTogether() {
    String program = "f : Nat -> Nat | f 0 = 0 | f (succ n) = f n;\n" + "f 10000;".repeat(20_000);

    Invocation answer =
        Invocation.onInput("run --syntax f --engine small-step --timeout 200ms", program);

    assertThat(answer.err()).containsPattern("\\A<stdin>:\\d:\\d+: error\\[timeout]");
    assertThat(answer.exit()).isEqualTo(3);
  }

  @Test
  void theCommandBoundsAHunt() {
    Invocation answer =
        Invocation.onInput(
            "hunt --syntax rules --trials 100000000 --timeout 10ms", "language full;");

    assertThat(answer.err()).startsWith("<stdin>:1:1: error[timeout]");
    assertThat(answer.out()).isEmpty();
    assertThat(answer.exit()).isEqualTo(3);
  }

  @Test
  void theCommandLeavesBehindWorkThatIgnoresAnInterrupt() {
    Semaphore end = new Semaphore(0);
    InputStream silent =
        new InputStream() {
          @Override
          public int read() {
            end.acquireUninterruptibly();
            return -1;
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            return read();
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();

    int exit =
        new Cli(silent, err, err)
            .run(List.of("check", "--syntax", "pir", "--timeout", "10ms", "-"));
    end.release();

    assertThat(err.toString(UTF_8)).startsWith("<stdin>:1:1: error[timeout]");
    assertThat(exit).isEqualTo(3);
  }

  @Test
  void aDerivationOfExponentiallyManyLinesEnds() {
    String towers =
        "A0 = Nat; B0 = Top;" + each(60, "A%2$d = {A%1$d, A%1$d}; B%2$d = {B%1$d, B%1$d};");

    assertThat(ending(Dialect.TAPL, Verb.DERIVE, towers + "? A60 <: B60")).isEqualTo("timeout");
  }

  @Test
  void printingOneResultEnds() {
    String pairs = "let x0 = 0 in " + each(60, "let x%2$d = {x%1$d, x%1$d} in ") + "x60";
    String twins = "let d = \\x f. f x x in " + "d (".repeat(60) + "a" + ")".repeat(60);
    String functions =
        "eval iter "
            + "s (".repeat(60)
            + "z"
            + ")".repeat(60)
            + " { fn (x:nat) x | s n with f => (fn (g:nat -> nat) fn (x:nat) g (g x)) f };";

    assertThat(ending(Dialect.TAPL, Verb.CHECK, pairs)).isEqualTo("timeout");
    assertThat(ending(Dialect.TAPL, Verb.TRACE, pairs)).isEqualTo("timeout");
    assertThat(ending(Dialect.LAM, Verb.TRACE, twins)).isEqualTo("timeout");
    assertThat(ending(Dialect.LABT, Verb.RUN, functions)).isEqualTo("timeout");
  }

  @Test
  void anInterruptStopsTheParsingAndPrintingOfLongTextsOnly() {
    String tuple = "{" + "0, ".repeat(10_000) + "0}";
    Term wide = Reduct.core().parse(tuple).get();
    Thread.currentThread().interrupt();
    try {
      assertThat(Reduct.core().parse(tuple).getLeft().first().kind()).isEqualTo("interrupted");
      assertThatThrownBy(() -> Reduct.core().printer().print(wide))
          .hasMessageContaining("error[interrupted]");
      assertThat(Reduct.core().printer().print(Reduct.core().parse("{0}").get())).isEqualTo("{0}");
      assertThat(wide).hasToString(tuple);
    } finally {
      assertThat(Thread.interrupted()).as("the flag stays set").isTrue();
    }
  }

  private static String ending(Dialect dialect, Verb verb, String text) {
    Program program = Reduct.core().parseProgram(dialect, Source.of("input", text)).get();
    RunOptions options = RunOptions.DEFAULT.withVerb(verb).withLimits(BRIEF);
    return program.run(options, line -> {}).fold(errors -> errors.first().kind(), after -> "none");
  }
}
