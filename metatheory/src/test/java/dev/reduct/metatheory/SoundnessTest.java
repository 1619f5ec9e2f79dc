package dev.reduct.metatheory;

import static dev.reduct.dsl.Rules.rule;
import static dev.reduct.dsl.Terms.TRUE;
import static dev.reduct.dsl.Terms.isZero;
import static dev.reduct.dsl.Terms.nat;
import static dev.reduct.dsl.Terms.pred;
import static dev.reduct.dsl.Terms.ref;
import static dev.reduct.dsl.Terms.term;
import static dev.reduct.dsl.Types.BOOL;
import static dev.reduct.dsl.Types.NAT;
import static dev.reduct.dsl.Types.sourceType;
import static dev.reduct.dsl.Types.type;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Context;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Frame;
import dev.reduct.core.Machine;
import dev.reduct.core.MachineState;
import dev.reduct.core.Store;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.metatheory.safety.Safety;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each search finds a fault that is planted for it. */
class SoundnessTest {
  private static final Calculus CORE = Reduct.core();

  @Test
  void progressFailsIfPredRunsOnATruthValue() {
    Calculus faulty = running(term -> term instanceof Term.Pred ? pred(TRUE) : term);

    assertThat(witness(Soundness.progress(faulty, Trials.DEFAULT))).isEqualTo(pred(nat(0)));
    assertThat(witness(Soundness.machineProgress(faulty, Trials.DEFAULT))).isEqualTo(pred(nat(0)));
  }

  @Test
  void preservationFailsIfIsZeroRunsAsPred() {
    Calculus faulty =
        running(term -> term instanceof Term.IsZero test ? pred(test.operand()) : term);

    assertThat(witness(Soundness.preservation(faulty, Trials.DEFAULT))).isEqualTo(isZero(nat(0)));
    assertThat(witness(Soundness.machinePreservation(faulty, Trials.DEFAULT)))
        .isEqualTo(isZero(nat(0)));
    assertThat(witness(Soundness.canonicalForms(faulty, Trials.DEFAULT.withCount(3_000))))
        .isEqualTo(isZero(nat(0)));
  }

  @Test
  void preservationFailsIfACellHasNoType() {
    Calculus faulty = running(term -> term instanceof Term.Ref cell ? ref(cell.operand()) : term);

    assertThat(witness(Soundness.preservation(faulty, Trials.DEFAULT))).isEqualTo(ref(nat(0)));
  }

  @Test
  void terminationFailsWithFix() {
    assertThat(witness(Soundness.termination(CORE, Trials.DEFAULT.withFuel(10))).toString())
        .contains("fix");
  }

  @Test
  void inversionFailsIfRefIsCovariant() {
    UnaryOperator<Type> asSource =
        type -> type.rewrite(it -> it instanceof Type.Ref ref ? sourceType(ref.content()) : it);
    Calculus faulty =
        (Calculus)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Calculus.class},
                (self, method, arguments) ->
                    method.invoke(CORE, mapped(arguments, Type.class, asSource)));

    assertThat(witness(Soundness.subtypingInversion(faulty, Trials.DEFAULT)).toString())
        .contains("as Ref");
  }

  @Test
  void cyclicStoreHasATyping() {
    Term knot = term("let r = ref (lambda n:Nat. n) in (r := (lambda n:Nat. (!r) n); r)");
    MachineState last = CORE.machine().states(CORE.check(knot).get().term()).toList().getLast();

    assertThat(last.store().toString()).contains("<loc #0>");
    assertThat(MachineTyping.typeOf(CORE, last).get()).isEqualTo(type("Ref (Nat -> Nat)"));
  }

  @Test
  void cellOfAnUncheckedRunHasNoType() {
    MachineState last = CORE.machine().states(term("(ref 0 := 1; 2)")).toList().getLast();

    assertThat(MachineTyping.typeOf(CORE, last).getLeft().first().message())
        .contains("no location #0");
  }

  @Test
  void theoremsThatNoHuntTestsRefuseChangedRules() {
    Calculus changed = CORE.withRule(rule("S-Odd").infer("Nat <: Bool"));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> Soundness.canonicalForms(changed, Trials.DEFAULT))
        .withMessageContaining("changed rules");
  }

  @Test
  void annotationOfAWitnessShrinks() {
    Verdict.Refuted loop = (Verdict.Refuted) Soundness.termination(CORE, Trials.DEFAULT);

    assertThat(loop.witness()).isEqualTo(term("fix lambda n:Nat. n"));
  }

  @Test
  void stackTakesOnlyTheTypeOfItsHole() {
    List<Frame> stack = CORE.machine().start(term("iszero (pred 1)")).next().get().stack();

    assertThat(MachineTyping.answerOf(CORE, stack, NAT, Store.empty()).get()).isEqualTo(BOOL);
    assertThat(MachineTyping.answerOf(CORE, stack, BOOL, Store.empty()).getLeft().first().message())
        .contains("iszero");
  }

  /** After a step the checker would join two cells to a Source, which cannot be written. */
  @Test
  void preservationHoldsWhereTheCheckerAloneWouldLoseTheType() {
    Term term =
        term(
            "(lambda a:Sink Nat. lambda b:Sink Nat. (if true then a else b) := 1) (ref 0) (ref (0 as Top))");

    assertThat(CORE.evaluator().steps(CORE.check(term).get().term()))
        .map(step -> CORE.typeOf(Context.empty().withStore(step.store()), step.after()))
        .map(type -> type.<String>fold(it -> it.first().kind(), Object::toString))
        .contains("type-mismatch");
    assertThat(new Safety(CORE, Strategy.CALL_BY_VALUE, 100).preservation(term)).isEmpty();
  }

  @Test
  void untypedCalculusIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Soundness.progress(Reduct.untyped(), Trials.DEFAULT));
  }

  private static Term witness(Verdict verdict) {
    assertThat(verdict).isInstanceOf(Verdict.Refuted.class);
    return ((Verdict.Refuted) verdict).witness();
  }

  /** Returns the core, except that its evaluator and machine rewrite a term before they run it. */
  private static Calculus running(UnaryOperator<Term> fault) {
    return faulty(Calculus.class, CORE, fault);
  }

  private static <T> T faulty(Class<T> type, Object real, UnaryOperator<Term> fault) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (self, method, arguments) -> {
              Object result =
                  method.invoke(
                      real,
                      type == Calculus.class
                          ? arguments
                          : mapped(arguments, Term.class, term -> term.rewrite(fault)));
              return result instanceof Evaluator || result instanceof Machine
                  ? faulty(method.getReturnType(), result, fault)
                  : result;
            }));
  }

  private static <T> Object[] mapped(Object[] arguments, Class<T> sort, UnaryOperator<T> change) {
    return Stream.ofNullable(arguments)
        .flatMap(Arrays::stream)
        .map(it -> sort.isInstance(it) ? change.apply(sort.cast(it)) : it)
        .toArray();
  }
}
