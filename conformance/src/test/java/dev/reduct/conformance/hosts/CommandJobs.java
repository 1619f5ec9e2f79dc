package dev.reduct.conformance.hosts;

import static dev.reduct.conformance.hosts.Job.DEEP;
import static dev.reduct.conformance.hosts.Job.nested;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.cli.Cli;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each verb in each language, which between them reach every parser, checker and printer. */
final class CommandJobs {
  /** A trace or a search of a deep program takes quadratic time to its end. */
  private static final String TRACE = "trace --fuel 2";

  private static final String EXPLORE = "explore --max-states 2";

  private CommandJobs() {}

  static List<Job> all() {
    return Stream.of(
            verbs(
                "f",
                nested("{a=", "pred (pred (pred 1))", "}"),
                "run",
                "run --width 60",
                "normalize",
                TRACE,
                TRACE + " --format html",
                EXPLORE + " --format dot"),
            verbs("f", highDerivation(), "derive", "derive --format latex", "derive --format html"),
            verbs("labt", nested("<a = ", "s z", ">"), "run"),
            verbs(
                "lam",
                nested("\\x. x (", "(\\i. i) (\\i. i) (\\i. i) x", ")"),
                "normalize",
                TRACE,
                EXPLORE),
            verbs("sess", ProcessJobs.SESSION, "run", TRACE, EXPLORE),
            verbs("pir", ProcessJobs.CHOREOGRAPHY, "run", "check", "project", EXPLORE),
            verbs("mcalc", ProcessJobs.CELLS, "run", TRACE, "explore"))
        .flatMap(List::stream)
        .toList();
  }

  /** Abbreviations keep each judgment short. */
  private static String highDerivation() {
    return "S0 = Nat; T0 = Top;"
        + IntStream.range(0, DEEP)
            .mapToObj(i -> "S%2$d = {a:S%1$d}; T%2$d = {a:T%1$d};".formatted(i, i + 1))
            .collect(Collectors.joining())
        + "lambda x:S%1$d. x as T%1$d".formatted(DEEP);
  }

  private static List<Job> verbs(String syntax, String program, String... verbs) {
    return Stream.of(verbs)
        .map(verb -> verb + " --syntax " + syntax + " -")
        .map(words -> Job.callingBack(words, probe -> perform(words, program, probe)))
        .toList();
  }

  private static void perform(String words, String program, Runnable probe) {
    ByteArrayOutputStream output =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void write(byte[] bytes, int offset, int length) {
            probe.run();
            super.write(bytes, offset, length);
          }
        };

    int exit =
        new Cli(new ByteArrayInputStream(program.getBytes(UTF_8)), output, output)
            .run(List.of(words.split(" ")));

    boolean isCutShort = words.startsWith(TRACE) || words.startsWith(EXPLORE);
    assertThat(exit).isEqualTo(isCutShort ? 3 : 0);
    assertThat(output.toString(UTF_8).contains("stack-limit")).isFalse();
  }
}
