package dev.reduct.conformance;

import dev.reduct.Reduct;
import dev.reduct.cell.CellCalculus;
import dev.reduct.cell.CellProgram;
import dev.reduct.cell.CellRun;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.choreography.ChoreographyProgram;
import dev.reduct.choreography.Interleaving;
import dev.reduct.choreography.Network;
import dev.reduct.core.Dialect;
import dev.reduct.core.Program;
import dev.reduct.core.RunOptions;
import dev.reduct.core.Verb;
import dev.reduct.session.SessionCalculus;
import dev.reduct.session.SessionExec;
import dev.reduct.session.SessionSystem;
import dev.reduct.source.Diagnostic;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import dev.reduct.transition.Limits;
import io.vavr.control.Either;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;

/**
 * What {@code conformance/fuzz} feeds. Any bytes must give a result, or diagnostics that have a
 * place; so any exception from here is a finding.
 */
public final class FuzzTarget {
  private static final Limits SMALL =
      Limits.DEFAULT
          .withFuel(300)
          .withMaxAllocation(10_000)
          .withMaxStates(30)
          .withTimeout(Duration.ofSeconds(5));
  private static final RunOptions OPTIONS = RunOptions.DEFAULT.withLimits(SMALL);

  private FuzzTarget() {}

  /** Jazzer's way in. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    exercise(System.getProperty("reduct.fuzz.syntax"), input);
  }

  static void exercise(String extension, byte[] input) throws IOException {
    Source source = Source.read("input", new ByteArrayInputStream(input)).get();
    switch (extension) {
      case "f" -> core(Dialect.TAPL, source, Verb.RUN, Verb.DERIVE);
      case "labt" -> core(Dialect.LABT, source, Verb.RUN);
      case "lam" -> core(Dialect.LAM, source, Verb.CHECK, Verb.NORMALIZE);
      case "sess" -> sessions(source);
      case "pir" -> choreography(source);
      case "mcalc" -> cells(source);
      default -> throw new IllegalArgumentException("no language has the extension " + extension);
    }
  }

  private static void core(Dialect dialect, Source source, Verb... verbs) {
    for (Program program : placed(Reduct.core().parseProgram(dialect, source))) {
      for (Verb verb : verbs) {
        placed(program.run(OPTIONS.withVerb(verb), line -> {}));
      }
    }
  }

  private static void sessions(Source source) {
    SessionCalculus sessions = Reduct.sessions();
    for (SessionSystem system : placed(sessions.parseProgram(source).flatMap(sessions::check))) {
      system.defined().forEach(process -> system.derive(process).get());
      for (List<SessionExec> execs : placed(system.execs())) {
        execs.forEach(exec -> requirePrintable(exec.run(SMALL)));
      }
    }
  }

  private static void choreography(Source source) {
    ChoreographyCalculus pirouette = Reduct.choreographies().withLimits(SMALL);
    for (ChoreographyProgram program : placed(pirouette.parseProgram(source))) {
      Choreography choreography = program.choreography();
      // Inference is not trusted: the checker must accept what it made.
      pirouette.typeOf(choreography).getOrElseThrow(Diagnostics::toException);
      requirePrintable(pirouette.amend(choreography));
      requirePrintable(pirouette.run(choreography));
      for (Network network : placed(pirouette.project(choreography))) {
        requirePrintable(pirouette.run(network, Interleaving.DEFAULT));
      }
    }
  }

  private static void cells(Source source) {
    CellCalculus cells = Reduct.cells();
    for (CellProgram program : placed(cells.parseProgram(source))) {
      requirePrintable(program.process());
      for (CellRun run : placed(cells.run(program, SMALL))) {
        requirePrintable(run.outcome());
      }
    }
  }

  private static <T> Either<Diagnostics, T> placed(Either<Diagnostics, T> answer) {
    if (answer.isLeft()) {
      for (Diagnostic diagnostic : answer.getLeft().all()) {
        if (!diagnostic.render().startsWith("input:")) {
          throw new AssertionError("a diagnostic has no place: " + diagnostic);
        }
      }
    }
    return answer;
  }

  private static void requirePrintable(Object result) {
    Objects.requireNonNull(result.toString());
  }
}
