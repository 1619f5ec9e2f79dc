package dev.reduct.transition;

import dev.reduct.transition.internal.CompactGraph;
import dev.reduct.transition.internal.GraphNotation;
import io.vavr.control.Option;
import java.util.List;
import java.util.Objects;

/**
 * The states that a transition system can reach, and the steps between them.
 *
 * <p>Equal states are one state. They are numbered in the order of a breadth-first search, so the
 * start is 0, and no state is nearer to it than one with a smaller number. A graph is immutable.
 */
public sealed interface StateGraph<S> permits CompactGraph {
  /**
   * A step between two states, given by their numbers.
   *
   * @param source the state before the step
   * @param rule the name of the rule that applies
   * @param target the state after the step
   */
  record Edge(int source, String rule, int target) {
    /** Rejects null. */
    public Edge {
      Objects.requireNonNull(rule);
    }
  }

  /** Returns the states, each at its number. */
  List<S> states();

  /** Returns the number of the state that equals {@code state}, if it was reached. */
  Option<Integer> numberOf(S state);

  /**
   * Returns the steps from a state, each once. In a graph that is not complete, the last states
   * lack theirs.
   */
  List<Edge> edgesFrom(int number);

  /** Returns how many pairs of states have a step from the first to the second. */
  long transitionCount();

  /** Returns the states that are known to have no step, nearest first. */
  List<S> finalStates();

  /** Tells whether some state leads back to itself, so that a run may go on for ever. */
  boolean hasCycle();

  /** Tells whether every reachable state is here, with all its steps. */
  boolean isComplete();

  /** Returns the limit that ended the search early, if one did. */
  Option<Limit> limit();

  /** Returns the wanted state at which a search stopped, if it found one. */
  Option<S> found();

  /**
   * Returns a shortest run from the start to {@code state}.
   *
   * @throws IllegalArgumentException if the state was not reached
   */
  Trace<S> pathTo(S state);

  /**
   * Returns the graph for Graphviz, with a rule's name on each edge. A state shows the first 1,000
   * characters of its notation, or else of its {@code toString}; {@code Display.dot} takes other
   * labels.
   */
  default String toDot() {
    return GraphNotation.DOT.of(this, ((CompactGraph<S>) this)::textOf);
  }

  /** Does as {@link #toDot}, for a Mermaid flowchart. */
  default String toMermaid() {
    return GraphNotation.MERMAID.of(this, ((CompactGraph<S>) this)::textOf);
  }
}
