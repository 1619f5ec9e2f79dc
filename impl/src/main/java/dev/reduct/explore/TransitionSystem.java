package dev.reduct.explore;

import dev.reduct.binding.Syntax;
import dev.reduct.binding.internal.NodeBacked;
import dev.reduct.display.Scene;
import dev.reduct.meter.LimitReached;
import dev.reduct.print.Notation;
import dev.reduct.print.internal.Forms;
import dev.reduct.print.internal.Lens;
import dev.reduct.print.internal.Spot;
import dev.reduct.source.Diagnostics;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import dev.reduct.transition.StateGraph;
import dev.reduct.transition.Trace;
import dev.reduct.transition.Transition;
import dev.reduct.transition.internal.GraphNotation;
import dev.reduct.transition.internal.States;
import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A small-step semantics of your own. One function gives the steps of a state; runs, traces, the
 * stepping page and the graph of states follow from it.
 *
 * {@snippet :
 * TransitionSystem<Integer> collatz = TransitionSystem.of(n ->
 *     n == 1 ? List.of()
 *         : n % 2 == 0 ? List.of(new Transition<>("Halve", n / 2))
 *         : List.of(new Transition<>("Triple", 3 * n + 1)));
 *
 * orThrow(collatz.trace(5, Limits.DEFAULT)).rules()   // [Triple, Halve, Halve, Halve, Halve]
 * }
 *
 * <p>A run takes the first step of each state, and heeds the fuel, the timeout and an interrupt
 * between steps. A system is immutable. Your functions run on the calling thread, and what they
 * throw passes up.
 */
public final class TransitionSystem<S> {
  private final Function<S, List<Transition<S>>> rules;
  private final @Nullable Forms<S> notation;
  private final @Nullable Congruence<S, ?> congruence;

  private TransitionSystem(
      Function<S, List<Transition<S>>> rules,
      @Nullable Forms<S> notation,
      @Nullable Congruence<S, ?> congruence) {
    this.rules = Objects.requireNonNull(rules);
    this.notation = notation;
    this.congruence = congruence;
  }

  /** Returns a system over any states. It compares them by {@code equals} and prints their text. */
  public static <S> TransitionSystem<S> of(Function<S, List<Transition<S>>> successors) {
    return new TransitionSystem<>(successors, null, null);
  }

  /**
   * Returns a system whose states are syntax. It compares them up to the names of bound variables,
   * at any depth. Its page highlights the smallest {@code S} outside which a step changes nothing.
   */
  public static <S> TransitionSystem<S> of(
      Notation<S> notation, Function<S, List<Transition<S>>> successors) {
    return new TransitionSystem<>(successors, (Forms<S>) Objects.requireNonNull(notation), null);
  }

  /**
   * Returns the system that applies the function given to {@link #of(Notation, Function) of} within
   * evaluation contexts too, so that it needs only the axioms. Its page highlights each redex.
   *
   * <p>The steps of a term are its own, and then those of each part that {@code holes} names.
   * Binders on the way are opened with fresh names. A step costs the depth of its redex.
   *
   * @param holes gives the positions, among the {@link Syntax#parts} of a term, that may step
   * @throws IllegalStateException if this system has no notation
   */
  public TransitionSystem<S> inside(Function<S, List<Integer>> holes) {
    return inside(Lens.whole(syntax()), holes);
  }

  /**
   * Does the same for states that hold a term beside other things, such as a store. The axioms get
   * a state whose term is the part in the hole, and the term of their result is put back there.
   *
   * @param term gives the term of a state
   * @param withTerm gives a state with another term
   */
  public <T> TransitionSystem<S> inside(
      Syntax<T> terms,
      Function<S, T> term,
      BiFunction<S, T, S> withTerm,
      Function<T, List<Integer>> holes) {
    return inside(new Lens<>(terms, term, withTerm), holes);
  }

  private <T> TransitionSystem<S> inside(Lens<S, T> lens, Function<T, List<Integer>> holes) {
    Objects.requireNonNull(holes);
    return new TransitionSystem<>(rules, notation, new Congruence<>(lens, rules, holes));
  }

  /**
   * Does as {@link #inside(Function)} with every part as a hole. A run is then leftmost outermost.
   */
  public TransitionSystem<S> anywhere() {
    Syntax<S> syntax = syntax();
    return inside(term -> IntStream.range(0, syntax.parts(term).size()).boxed().toList());
  }

  /** Returns the steps that {@code state} can take; none if it is final. */
  public List<Transition<S>> successors(S state) {
    if (congruence == null) {
      return rules.apply(state);
    }
    List<Transition<S>> all = new ArrayList<>();
    congruence.offer(state, move -> all.add(move.transition()));
    return List.copyOf(all);
  }

  /** Returns the steps of the run from {@code start}, as a lazy stream that may be endless. */
  public Stream<Transition<S>> steps(S start) {
    return Stream.iterate(
            firstMove(start), Optional::isPresent, it -> firstMove(it.orElseThrow().target()))
        .map(it -> it.orElseThrow().transition());
  }

  /** Returns the final state of the run from {@code start}, or the limit that it reached. */
  public Either<Diagnostics, S> run(S start, Limits limits) {
    return follow(start, limits, step -> {});
  }

  /**
   * Returns the whole run from {@code start}, or the limit that it reached. It keeps each state, so
   * {@link Limits#maxStates} and the heap bound it too.
   */
  public Either<Diagnostics, Trace<S>> trace(S start, Limits limits) {
    List<Transition<S>> steps = new ArrayList<>();
    HeapReserve heap = new HeapReserve();
    Consumer<Transition<S>> keep =
        step -> {
          steps.add(step);
          if (steps.size() >= limits.maxStates() || !heap.hasRoom()) {
            throw new LimitReached(Limit.STATES);
          }
        };
    return follow(start, limits, keep).map(end -> new Trace<>(start, steps));
  }

  /**
   * Returns the start and each step of the run, lazily, for a {@code Display}. If the run reaches a
   * limit, the last scene says so.
   */
  public Stream<Scene> scenes(S start, Limits limits) {
    return new RunScenes<>(notation).scenes(new Steps<>(start, this::firstMove, limits));
  }

  /**
   * Returns all that {@code start} can reach, breadth first. Of the limits, it heeds the number of
   * states and the time; at one, or when the heap is full, it returns the graph so far.
   */
  public StateGraph<S> explore(S start, Limits limits) {
    return search(start, state -> false, limits);
  }

  /**
   * Does as {@link #explore}, but stops at a nearest state that is {@code wanted}, such as one that
   * breaks an invariant. That is then the graph's {@link StateGraph#found}.
   */
  public StateGraph<S> search(S start, Predicate<? super S> wanted, Limits limits) {
    return new Explorer<>(states(), this::successors, wanted, limits).from(start);
  }

  /** Tells whether this system counts the two as one state. */
  public boolean areSame(S one, S other) {
    return states().same().test(one, other);
  }

  /** Returns {@code state} on one line, as scenes and graphs show it. */
  public String textOf(S state) {
    return new RunScenes<>(notation).textOf(state);
  }

  private Either<Diagnostics, S> follow(S start, Limits limits, Consumer<Transition<S>> listener) {
    Steps<S> run = new Steps<>(start, this::firstMove, limits);
    try {
      for (Optional<Move<S>> move = run.take(); move.isPresent(); move = run.take()) {
        listener.accept(move.get().transition());
      }
      return Either.right(run.state());
    } catch (LimitReached reached) {
      return Either.left(Steps.stoppedBy(reached));
    }
  }

  private Optional<Move<S>> firstMove(S state) {
    Objects.requireNonNull(state);
    if (congruence == null) {
      return rules.apply(state).stream().findFirst().map(step -> moveFrom(state, step));
    }
    List<Move<S>> first = new ArrayList<>();
    congruence.offer(state, move -> !first.add(move));
    return first.stream().findFirst();
  }

  private Move<S> moveFrom(S source, Transition<S> step) {
    Supplier<Spot<S, ?>> change =
        () -> new Spot<>(Lens.whole(syntax()), Change.between(syntax(), source, step.target()));
    return new Move<>(step, change, change);
  }

  private States<S> states() {
    if (notation == null) {
      return States.plain();
    }
    Forms<S> forms = notation;
    NodeBacked<S> nodes = NodeBacked.of(forms.syntax());
    return new States<>(
        state -> nodes.nodeOf(state).hashCode(),
        nodes::equivalent,
        state -> forms.fitted(state, GraphNotation.LABEL_COLUMNS));
  }

  private Syntax<S> syntax() {
    if (notation == null) {
      throw new IllegalStateException("only syntax has parts; make the system with a Notation");
    }
    return notation.syntax();
  }
}
