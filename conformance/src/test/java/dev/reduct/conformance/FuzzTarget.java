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
import dev.reduct.conformance.defined.Definitions;
import dev.reduct.core.Calculus;
import dev.reduct.core.Dialect;
import dev.reduct.core.Term;
import dev.reduct.derivation.Derivation;
import dev.reduct.language.Language;
import dev.reduct.language.Phrase;
import dev.reduct.metatheory.Soundness;
import dev.reduct.metatheory.Trials;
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
  static final Limits SMALL =
      Limits.DEFAULT
          .withFuel(300)
          .withMaxAllocation(10_000)
          .withMaxStates(30)
          .withTimeout(Duration.ofSeconds(5));

  /** Terms for a changed calculus to check and to step. */
  private static final List<String> PROBES =
      List.of("(lambda r:{a:Nat}. succ r.a) {a=0, b=true}", "if iszero 0 then !(ref 1) else 2");

  private FuzzTarget() {}

  /** Jazzer's way in. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    exercise(System.getProperty("reduct.fuzz.syntax"), input);
  }

  static void exercise(String extension, byte[] input) throws IOException {
    Source source = Source.read("input", new ByteArrayInputStream(input)).get();
    switch (extension) {
      case "f" -> CoreTrial.run(Dialect.TAPL, source);
      case "labt" -> CoreTrial.run(Dialect.LABT, source);
      case "lam" -> CoreTrial.run(Dialect.LAM, source);
      case "sess" -> sessions(source);
      case "pir" -> choreography(source);
      case "mcalc" -> cells(source);
      case "rules" -> rules(source);
      case "ott" -> definition(source);
      case "terms" -> List.of(Definitions.PCF, Definitions.RICH).forEach(it -> phrases(it, source));
      default -> throw new IllegalArgumentException("no language has the extension " + extension);
    }
  }

  private static void rules(Source source) {
    for (Calculus calculus : placed(Reduct.parseRulesFile(source))) {
      calculus.rules().forEach(rule -> requirePrintable(rule.toText()));
      for (String probe : PROBES) {
        for (Term term : calculus.parse(probe)) {
          requirePrintable(calculus.check(term));
          requirePrintable(calculus.successors(term));
        }
      }
    }
  }

  private static void definition(Source source) {
    for (Language language : placed(Reduct.language(source))) {
      requirePrintable(language.summary());
      requirePrintable(language.warnings());
      requirePrintable(
          Soundness.hunt(
              language.withLimits(SMALL.withTimeout(Duration.ofMillis(100))),
              Trials.DEFAULT.withCount(3)));
      for (String probe : Definitions.PROBES) {
        language.parse(probe).forEach(phrase -> ask(language.withLimits(SMALL), phrase));
      }
    }
  }

  private static void phrases(Language language, Source source) {
    placed(language.parsePhrases(source));
    // One bad line would hide the others.
    for (String line : source.text().lines().toList()) {
      for (Phrase phrase : language.parse(line)) {
        ask(language.withLimits(SMALL), phrase);
        if (!language.parse(phrase.toString()).contains(phrase)) {
          throw new AssertionError("this does not parse back: " + phrase);
        }
      }
    }
  }

  private static void ask(Language language, Phrase phrase) {
    requirePrintable(phrase.parts());
    requirePrintable(phrase.freeVariables());
    requirePrintable(language.derive(phrase).map(Derivation::toText));
    requirePrintable(phrase.isJudgment() ? language.solve(phrase) : language.typeOf(phrase));
    requirePrintable(language.traceScenes(phrase, FuzzTarget::requirePrintable));
    requirePrintable(language.successors(phrase));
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
    ChoreographyCalculus pirouette = Reduct.choreographies();
    for (ChoreographyProgram program : placed(pirouette.parseProgram(source))) {
      Choreography choreography = program.choreography();
      // Inference is not trusted: the checker must accept what it made.
      pirouette.check(choreography).getOrElseThrow(Diagnostics::toException);
      requirePrintable(pirouette.amend(choreography));
      requirePrintable(pirouette.run(choreography, SMALL));
      for (Network network : placed(pirouette.project(choreography))) {
        requirePrintable(pirouette.run(network, Interleaving.DEFAULT, SMALL));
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

  static <T> Either<Diagnostics, T> placed(Either<Diagnostics, T> answer) {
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
