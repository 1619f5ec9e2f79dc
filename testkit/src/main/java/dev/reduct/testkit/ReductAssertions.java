package dev.reduct.testkit;

import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellProgram;
import dev.reduct.choreography.Choreography;
import dev.reduct.core.Calculus;
import dev.reduct.core.Outcome;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.derivation.Derivation;
import dev.reduct.explore.TransitionSystem;
import dev.reduct.language.Language;
import dev.reduct.language.Phrase;
import dev.reduct.metatheory.Verdict;
import dev.reduct.print.Notation;
import dev.reduct.session.ProcDef;
import dev.reduct.source.Diagnostics;
import io.vavr.control.Either;

/** The entry to all assertions. */
public final class ReductAssertions {
  private ReductAssertions() {}

  /** Starts assertions on a term, in the full language and by value. */
  public static TermAssert assertThat(Term term) {
    return new TermAssert(term);
  }

  /** Starts assertions on a type, in the full language. */
  public static TypeAssert assertThat(Type type) {
    return new TypeAssert(type);
  }

  /** Starts assertions on a session-typed process. */
  public static ProcDefAssert assertThat(ProcDef process) {
    return new ProcDefAssert(process);
  }

  /** Starts assertions on a process of the M-calculus. */
  public static CellProcAssert assertThat(CellProc process) {
    return new CellProcAssert(process);
  }

  /** Starts assertions on a program of the M-calculus. */
  public static CellProgramAssert assertThat(CellProgram program) {
    return new CellProgramAssert(program);
  }

  /** Starts assertions on a choreography. */
  public static ChoreographyAssert assertThat(Choreography choreography) {
    return new ChoreographyAssert(choreography);
  }

  /** Starts assertions on a derivation. */
  public static DerivationAssert assertThat(Derivation derivation) {
    return new DerivationAssert(derivation);
  }

  /** Starts assertions on how an evaluation ended. */
  public static OutcomeAssert assertThat(Outcome outcome) {
    return new OutcomeAssert(outcome);
  }

  /** Starts assertions on the soundness of a calculus. */
  public static CalculusAssert assertThat(Calculus calculus) {
    return new CalculusAssert(calculus);
  }

  /** Starts assertions on the result of a search. */
  public static VerdictAssert assertThat(Verdict verdict) {
    return new VerdictAssert(verdict);
  }

  /** Starts assertions on the theorems of a defined language. */
  public static LanguageAssert assertThat(Language language) {
    return new LanguageAssert(language);
  }

  /** Starts assertions on a term or a judgment of a defined language. */
  public static PhraseAssert assertThat(Phrase phrase) {
    return new PhraseAssert(phrase);
  }

  /** Starts assertions on a phrase of your own syntax. */
  public static <T> NotationAssert<T> assertThat(Notation<T> notation, T phrase) {
    return new NotationAssert<>(notation, phrase);
  }

  /** Starts assertions on a state of your own transition system. */
  public static <S> StateAssert<S> assertThat(TransitionSystem<S> system, S state) {
    return new StateAssert<>(system, state);
  }

  /** Starts assertions on a result that may be diagnostics. */
  public static <T> ResultAssert<T> assertThatResult(Either<Diagnostics, T> result) {
    return new ResultAssert<>(result);
  }
}
