package dev.reduct.conformance.laws;

import static dev.reduct.conformance.laws.Laws.TRIALS;
import static dev.reduct.dsl.Terms.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Calculus;
import dev.reduct.core.Step;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.Strategies;
import dev.reduct.metatheory.TermGenerator;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The path of a step is a path of its term. */
class StepPathsTest {
  private static final Calculus CORE = Reduct.core();

  @ParameterizedTest
  @MethodSource("dev.reduct.core.Strategy#all")
  void thePathLeadsToTheRedexAndTheContractumTakesItsPlace(Strategy strategy) {
    TermGenerator.wellTyped(CORE)
        .check(
            TRIALS,
            term ->
                steps(Laws.runnable(CORE, term), strategy)
                    .forEach(step -> assertLaw(step, strategy)));
  }

  @Test
  void normalOrderGoesUnderEveryKindOfBinder() {
    Term stuck =
        term(
            """
            lambda X. lambda n:Nat. lambda p:{Some Y, Y}. lambda b:Box Nat.
              { rec n of 0 ==> 1 + 1 | succ x with y ==> (lambda z:X. {y, z}) x,
                case n of 0 ==> 1 + 1 | succ m ==> (lambda z:X. z) m,
                let {Y, y} = p in (lambda z:Y. z) y,
                let box u = b in (lambda z:Nat. z) u }
            """);

    assertThat(steps(stuck, Strategy.NORMAL_ORDER))
        .allSatisfy(step -> assertLaw(step, Strategy.NORMAL_ORDER))
        .map(step -> step.path().subList(4, 6))
        .containsExactly(
            List.of(0, 1),
            List.of(0, 2),
            List.of(1, 1),
            List.of(1, 2),
            List.of(2, 1),
            List.of(3, 1));
  }

  @Test
  void byNeedAStepAlsoChangesThePlacesThatShareItsRedex() {
    Step step = steps(term("let x = 1 + 2 in x * x"), Strategy.CALL_BY_NEED).get(1);

    assertThat(step.before().replaceAt(step.path(), step.contractum()))
        .isEqualTo(term("3 * (1 + 2)"));
    assertThat(step.after()).isEqualTo(term("3 * 3"));
  }

  private static List<Step> steps(Term term, Strategy strategy) {
    return CORE.evaluator().withStrategy(strategy).steps(term).limit(TRIALS.fuel() / 10).toList();
  }

  private static void assertLaw(Step step, Strategy strategy) {
    Term found = step.before().at(step.path());
    Term contracted =
        Term.SYNTAX.updateAt(
            step.before(), step.path(), old -> renamed(step.contractum(), step.redex(), old));

    assertThat(found).isEqualTo(renamed(step.redex(), step.redex(), found));
    if (step.redex().freeNames().isEmpty()) {
      assertThat(step.before().replaceAt(step.path(), step.contractum())).isEqualTo(contracted);
    }
    if (!Strategies.shares(strategy) || !contractsMore(contracted, step.after(), step)) {
      assertThat(contracted).isEqualTo(step.after());
    }
  }

  /** Gives {@code term} the names that {@code to} has where {@code from} has its own. */
  private static Term renamed(Term term, Term from, Term to) {
    Iterator<Name<?>> names = to.freeNames().iterator();
    Term result = term;
    for (Name<?> name : from.freeNames()) {
      result = renamed(result, name, names.next());
    }
    return result;
  }

  @SuppressWarnings("unchecked") // The sort is tested.
  private static Term renamed(Term term, Name<?> from, Name<?> to) {
    return from.sort() == Term.class
        ? term.substitute((Name<Term>) from, Term.Var.of((Name<Term>) to))
        : term.substitute((Name<Type>) from, Type.Var.of((Name<Type>) to));
  }

  /** Tells whether the two differ only where one has the redex, and the other the contractum. */
  private static boolean contractsMore(Object before, Object after, Step step) {
    if (before.equals(after) || (before.equals(step.redex()) && after.equals(step.contractum()))) {
      return true;
    }
    if (before instanceof Term.Succ succ && after instanceof Term.NatLit n) {
      return n.value().signum() > 0
          && contractsMore(
              succ.operand(), Term.NatLit.of(n.value().subtract(BigInteger.ONE)), step);
    }
    List<Node> parts = ((Node) before).children();
    List<Node> others = ((Node) after).children();
    return parts.size() == others.size()
        && IntStream.range(0, parts.size())
            .allMatch(i -> contractsMore(parts.get(i), others.get(i), step))
        && ((Node) before).withChildren(others).equals(after);
  }
}
