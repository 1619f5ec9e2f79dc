package dev.reduct.transition.internal;

import dev.reduct.transition.Limit;
import dev.reduct.transition.StateGraph;
import io.vavr.control.Option;

/**
 * A state graph while a breadth-first search fills it in. The states are expanded in the order of
 * their numbers, so those that are not expanded yet are the search's queue.
 *
 * <p>Besides the states themselves, it takes about 30 bytes for a state and 8 for an edge.
 */
public final class GraphBuilder<S> {
  /** What {@link #find} returns for a new state. */
  public static final int ABSENT = Numbering.ABSENT;

  final States<S> kind;
  final Numbering<S> states;
  final Numbering<String> rules = new Numbering<>(String::equals);

  /** For each state, the one from which it was first reached. */
  final Ints parents = new Ints();

  /** For each expanded state its first edge, and then the first of the state being expanded. */
  final Ints firstEdges = new Ints();

  final Ints edgeRules = new Ints();
  final Ints edgeTargets = new Ints();

  /** For each state, the last edge that leads to it, or -1. */
  private final Ints lastEdges = new Ints();

  long pairs;

  public GraphBuilder(States<S> kind) {
    this.kind = kind;
    this.states = new Numbering<>(kind.same());
    firstEdges.add(0);
  }

  public int size() {
    return states.size();
  }

  /** Returns how many states have all their edges, which is the number of the next to expand. */
  public int expanded() {
    return firstEdges.size() - 1;
  }

  public S state(int number) {
    return states.get(number);
  }

  public int find(S state, int hash) {
    return states.find(state, hash);
  }

  /** Adds the start, or a new successor of the state being expanded, and returns its number. */
  public int addState(S state, int hash) {
    parents.add(expanded());
    lastEdges.add(-1);
    return states.add(state, hash);
  }

  /** Adds an edge from the state being expanded, unless it is there already. */
  public void addEdge(String rule, int target) {
    int ruleNumber = numberOf(rule);
    int first = firstEdges.get(expanded());
    if (lastEdges.get(target) < first) {
      pairs++;
    }
    for (int edge = lastEdges.get(target); edge >= first; edge--) {
      if (edgeTargets.get(edge) == target && edgeRules.get(edge) == ruleNumber) {
        return;
      }
    }
    lastEdges.set(target, edgeTargets.size());
    edgeRules.add(ruleNumber);
    edgeTargets.add(target);
  }

  /** Notes that the state being expanded has all its edges. */
  public void endState() {
    firstEdges.add(edgeTargets.size());
  }

  /** Returns the graph, which takes over this builder's storage. */
  public StateGraph<S> build(Option<Limit> limit, Option<S> found) {
    return new CompactGraph<>(this, limit, found);
  }

  private int numberOf(String rule) {
    int known = rules.find(rule, rule.hashCode());
    return known == ABSENT ? rules.add(rule, rule.hashCode()) : known;
  }
}
