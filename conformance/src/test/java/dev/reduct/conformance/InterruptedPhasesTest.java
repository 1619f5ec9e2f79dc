package dev.reduct.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.cell.CellProgram;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.conformance.defined.Definitions;
import dev.reduct.language.Language;
import dev.reduct.language.Phrase;
import dev.reduct.session.SessionCalculus;
import dev.reduct.session.SessionProgram;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import io.vavr.control.Either;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * An interrupt ends each phase of the process languages and of defined ones with a diagnostic, and
 * stays set.
 */
class InterruptedPhasesTest {
  @AfterEach
  void theFlagIsStillSet() {
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void choreographies() {
    ChoreographyCalculus pirouette = Reduct.choreographies();
    Choreography c = pirouette.parse("A.1 ~> B").get();
    Thread.currentThread().interrupt();

    assertInterrupted(
        pirouette.parse("A.1 ~> B"),
        pirouette.check(c),
        pirouette.project(c),
        pirouette.amend(c),
        pirouette.print(c));
  }

  @Test
  void sessions() {
    SessionCalculus sessions = Reduct.sessions();
    SessionProgram process =
        sessions.parseProgram(Source.of("p", "decl f : . |- (x : 1) proc x <- f = close x")).get();
    SessionProgram claim = sessions.parseProgram(Source.of("c", "type a = 1 eqtype a = 1")).get();
    Thread.currentThread().interrupt();

    assertInterrupted(sessions.check(process), sessions.check(claim));
  }

  @Test
  void cells() {
    CellProgram program = Reduct.cells().parseProgram(Source.of("p", "nil")).get();
    Thread.currentThread().interrupt();

    assertInterrupted(Reduct.cells().check(program), Reduct.cells().derive(program));
  }

  @Test
  void definedLanguages() {
    Language pcf = Definitions.PCF;
    Phrase term = Definitions.pcf("succ ".repeat(2_000) + "0");
    Thread.currentThread().interrupt();

    assertInterrupted(
        Reduct.language(Source.of("p", Definitions.PCF_TEXT)),
        pcf.parse("0"),
        pcf.typeOf(term),
        pcf.derive(term),
        pcf.trace(term),
        pcf.successors(term));
  }

  @SafeVarargs
  private static void assertInterrupted(Either<Diagnostics, ?>... results) {
    for (Either<Diagnostics, ?> result : results) {
      assertThat(result.getLeft().first().kind()).isEqualTo("interrupted");
    }
  }
}
