package dev.reduct.examples;

import static dev.reduct.dsl.Terms.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Checked;
import dev.reduct.core.Engine;
import dev.reduct.core.Operator;
import dev.reduct.core.Outcome;
import dev.reduct.core.Store;
import dev.reduct.core.Term;
import dev.reduct.metatheory.TermGenerator;
import dev.reduct.metatheory.Trials;
import dev.reduct.source.Diagnostics;
import dev.reduct.transition.Limits;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ANormalFormTest {
  private static final Calculus FULL = Reduct.core();
  private static final int FUEL = 2_000;

  @Test
  void thePassKeepsTheTypeAndTheValue() {
    Trials trials = Trials.DEFAULT.withCount(Boolean.getBoolean("reduct.slow") ? 10_000 : 500);

    TermGenerator.wellTyped(FULL).check(trials, ANormalFormTest::assertKept);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(lambda g:Nat -> Box Top. 0) (lambda f. rec 0 of 0 ==> box 0 | succ f with z ==> box false)",
        "let c = ref 1 in {!c, (c := 2; !c), let d = (c := 3) in !c}",
        "false && iszero (raise (1 + 1))",
        "try 1 + raise (2 * 3) with lambda n. n",
        "{|1, 1 + raise 2|}.l"
      })
  void effectsKeepTheirOrderAndBareLambdasTheirTypes(String text) {
    assertKept(term(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 + 2 + 3",
        "lambda f:Nat -> Nat. f (f 0)",
        "let x = (let y = 1 in y) in x",
        "if iszero 0 then 1 else 2",
        "true && iszero (pred 1)",
        "let x = (let y = 1 in y) as Nat in x",
        "{1, {2}}"
      })
  void theseAreNotInNormalFormUntilThePassHasRun(String text) {
    assertThat(isBlock(term(text))).isFalse();
    assertKept(term(text));
  }

  private static void assertKept(Term term) {
    Checked before = checked(term);
    Term result = ANormalForm.block(before.root());
    Checked after = checked(result);
    Outcome expected = run(before, FUEL);

    assertThat(isBlock(result)).as("%s is in A-normal form", result).isTrue();
    assertThat(FULL.equivalent(after.type(), before.type())).as("%s", after).isTrue();
    // The lets only add steps.
    boolean isStopped = expected instanceof Outcome.Stopped;
    assertThat(observed(run(after, isStopped ? FUEL : 10 * FUEL))).isEqualTo(observed(expected));
  }

  //  block ::= let x = c in block  |  let x = c as T in block  |  c
  private static boolean isBlock(Term term) {
    if (!(term instanceof Term.Let let)) {
      return isComputation(term);
    }
    Term subject = let.subject() instanceof Term.Ascribe typed ? typed.subject() : let.subject();
    return isComputation(subject) && isBlock(let.body().open().body());
  }

  private static boolean isComputation(Term term) {
    List<Term> parts = term.parts();
    return switch (term) {
      case Term.Let it -> false;
      case Term.Prim it when it.operator() == Operator.AND || it.operator() == Operator.OR ->
          isBranching(parts);
      case Term.If it -> isBranching(parts);
      case Term.Case it -> isBranching(parts);
      case Term.NatRec it -> isBranching(parts);
      case Term.Seq it -> isBranching(parts);
      case Term.Unpack it -> isBranching(parts);
      case Term.LetBox it -> isBranching(parts);
      case Term.Lam it -> areBlocks(parts);
      case Term.TypeLam it -> areBlocks(parts);
      case Term.LazyPair it -> areBlocks(parts);
      case Term.Box it -> areBlocks(parts);
      case Term.Try it -> areBlocks(parts);
      case Term.Catch it -> areBlocks(parts);
      default -> parts.stream().allMatch(ANormalFormTest::isAtom);
    };
  }

  private static boolean isBranching(List<Term> parts) {
    return isAtom(parts.getFirst()) && areBlocks(parts);
  }

  private static boolean areBlocks(List<Term> parts) {
    return parts.stream().allMatch(ANormalFormTest::isBlock);
  }

  private static boolean isAtom(Term term) {
    return term.parts().isEmpty() && !(term instanceof Term.Fail);
  }

  private static Outcome run(Checked checked, long fuel) {
    return FULL.evaluator()
        .withEngine(Engine.SMALL_STEP)
        .withLimits(Limits.DEFAULT.withFuel(fuel))
        .evaluate(checked.term());
  }

  /** Returns the result and the cells, without the code in them, which the pass has changed. */
  private static List<Term> observed(Outcome outcome) {
    return switch (outcome) {
      case Outcome.Returned it -> observed(it.value(), it.store());
      case Outcome.Raised it -> observed(it.exception(), it.store());
      case Outcome.Stopped it -> List.of();
      case Outcome.Stuck it -> throw new AssertionError("stuck at " + it.term());
    };
  }

  private static List<Term> observed(Term result, Store store) {
    Stream<Term> cells = store.locations().stream().map(cell -> store.get(cell).get());
    return Stream.concat(Stream.of(result), cells).map(ANormalFormTest::withoutCode).toList();
  }

  private static Term withoutCode(Term value) {
    boolean isCode =
        value instanceof Term.Lam
            || value instanceof Term.TypeLam
            || value instanceof Term.LazyPair
            || value instanceof Term.Box;
    return value.parts().map(part -> isCode ? Term.UnitLit.of() : withoutCode(part));
  }

  private static Checked checked(Term term) {
    return FULL.check(term).getOrElseThrow(Diagnostics::toException);
  }
}
