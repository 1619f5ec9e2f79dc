package dev.reduct.metatheory.safety;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Checked;
import dev.reduct.core.Engine;
import dev.reduct.core.Evaluator;
import dev.reduct.core.MachineState;
import dev.reduct.core.Outcome;
import dev.reduct.core.Step;
import dev.reduct.core.Store;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.metatheory.syntax.Disciplines;
import dev.reduct.source.Diagnostics;
import dev.reduct.stack.Depth;
import dev.reduct.transition.Limits;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.Iterator;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** Tests of one well-typed closed term. Each returns why the theorem fails on it, if it does. */
public final class Safety {
  private final Calculus calculus;
  private final Calculus explicit;
  private final Evaluator evaluator;
  private final Configurations configurations;
  private final long fuel;

  public Safety(Calculus calculus, Strategy strategy, long fuel) {
    this.calculus = calculus;
    this.evaluator =
        calculus
            .evaluator()
            .withStrategy(strategy)
            .withEngine(Engine.SMALL_STEP)
            .withLimits(Limits.DEFAULT.withFuel(fuel));
    // What inference inserts must make a term of System F, so another checker judges the steps.
    this.explicit = Disciplines.infersTypes(calculus) ? Reduct.core() : calculus;
    this.configurations = new Configurations(explicit);
    this.fuel = fuel;
  }

  /** Each term on the way is a value, or an exception, or takes a step. */
  public Option<String> progress(Term term) {
    return evaluator.evaluate(checked(term).term()) instanceof Outcome.Stuck stuck
        ? Option.some("it gets stuck at " + stuck.term())
        : Option.none();
  }

  /** If Σ ⊢ t : T and Σ ⊢ μ and t | μ → t' | μ', then Σ' ⊢ t' : T and Σ' ⊢ μ' for some Σ' ⊇ Σ. */
  public Option<String> preservation(Term term) {
    Checked checked = checked(term);
    Type type = checked.type();
    Store store = Store.empty();
    for (Iterator<Step> steps = evaluator.steps(Pinning.of(checked)).iterator();
        steps.hasNext(); ) {
      Step step = steps.next();
      Either<String, Type> after =
          extending(store, step.store())
              .flatMap(grown -> worded(typeOf(step.after().as(type), grown)));
      if (after.isLeft()) {
        return Option.some(
            "it has type %s, but after %s it is %s: %s"
                .formatted(type, step.rule(), step.after(), after.getLeft()));
      }
      store = step.store();
    }
    return Option.none();
  }

  /** Each state on the way is final, or takes a step. */
  public Option<String> machineProgress(Term term) {
    Stream<MachineState> states = calculus.machine().states(checked(term).term()).limit(fuel);
    return Option.ofOptional(
            states.filter(state -> !state.isFinal() && state.next().isEmpty()).findFirst())
        .map(state -> "the machine gets stuck at " + state);
  }

  /** Each state on the way has the type of the term, under a store typing that only grows. */
  public Option<String> machinePreservation(Term term) {
    Checked checked = checked(term);
    Type type = checked.type();
    Store store = Store.empty();
    Iterator<MachineState> states =
        calculus.machine().states(Pinning.of(checked)).limit(fuel).iterator();
    while (states.hasNext()) {
      MachineState state = states.next();
      Either<String, Type> answer =
          extending(store, state.store())
              .flatMap(grown -> worded(configurations.typeOf(state)))
              .filterOrElse(
                  it -> explicit.deriveSubtype(it, type).isRight(), it -> "it has type " + it);
      if (answer.isLeft()) {
        return Option.some(
            "it has type %s, but the machine reaches %s: %s"
                .formatted(type, state, answer.getLeft()));
      }
      store = state.store();
    }
    return Option.none();
  }

  public Option<String> termination(Term term) {
    return evaluator.evaluate(checked(term).term()) instanceof Outcome.Stopped stopped
        ? Option.some("it is still running at %s of %d".formatted(stopped.limit(), fuel))
        : Option.none();
  }

  /** The value has the form that the type calls for, and so have its parts. */
  public Option<String> canonicalForms(Term term) {
    Checked checked = checked(term);
    return evaluator.evaluate(checked.term()) instanceof Outcome.Returned result
            && !isCanonical(result.value(), checked.type(), new Depth())
        ? Option.some(
            "its value %s is no canonical form of %s".formatted(result.value(), checked.type()))
        : Option.none();
  }

  private boolean isCanonical(Term value, Type type, Depth depth) {
    BiPredicate<Term, Type> part =
        (inner, itsType) -> depth.descend(() -> isCanonical(inner, itsType, depth));
    return switch (type) {
      case Type.Primitive it ->
          switch (it.kind()) {
            case BOOL -> value instanceof Term.BoolLit;
            case NAT -> value instanceof Term.NatLit;
            case UNIT -> value instanceof Term.UnitLit;
            case STRING -> value instanceof Term.StringLit;
            case FLOAT -> value instanceof Term.FloatLit;
          };
      case Type.Arrow it -> value instanceof Term.Lam;
      case Type.All it -> value instanceof Term.TypeLam;
      case Type.With it -> value instanceof Term.LazyPair;
      case Type.Box it -> value instanceof Term.Box;
      case Type.Ref it -> value instanceof Term.Loc;
      case Type.Source it -> value instanceof Term.Loc;
      case Type.Sink it -> value instanceof Term.Loc;
      case Type.Rcd it ->
          value instanceof Term.Rcd record
              && it.fields().stream()
                  .allMatch(
                      field ->
                          record.field(field.label()).exists(v -> part.test(v, field.value())));
      case Type.Variant it ->
          value instanceof Term.Tag tag
              && it.field(tag.label()).exists(t -> part.test(tag.payload(), t));
      case Type.Rec it when Disciplines.isEquirecursive(calculus) ->
          part.test(value, it.body().instantiate(it));
      case Type.Rec it ->
          value instanceof Term.Fold fold && part.test(fold.operand(), it.body().instantiate(it));
      case Type.Some it ->
          value instanceof Term.Pack pack
              && part.test(pack.payload(), it.body().instantiate(pack.witness()));
      case Type.Named it -> part.test(value, it.expand());
      case Type.Top it -> value.isValue();
      case Type.Bot it -> false;
      case Type.Var it -> false;
      case Type.Base it -> false;
    };
  }

  private static Either<String, Store> extending(Store before, Store after) {
    for (Term.Loc location : before.locations()) {
      // An engine may drop a cell that nothing reaches.
      if (after.get(location).isDefined()
          && !before.typeOf(location).equals(after.typeOf(location))) {
        return Either.left("the type of the cell %s has changed".formatted(location));
      }
    }
    return Either.right(after);
  }

  private Checked checked(Term term) {
    return orThrow(calculus.check(term));
  }

  private Either<Diagnostics, Type> typeOf(Term term, Store store) {
    return configurations.storeTyping(store).flatMap(sigma -> explicit.typeOf(sigma, term));
  }

  private static Either<String, Type> worded(Either<Diagnostics, Type> type) {
    return type.mapLeft(errors -> errors.first().message());
  }
}
