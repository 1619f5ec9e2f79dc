package dev.reduct.core.hunt;

import dev.reduct.core.rules.search.Reducer;
import dev.reduct.core.rules.search.Reducer.Reduction;
import dev.reduct.core.rules.search.TreeStore;
import dev.reduct.core.rules.tree.Tree;
import dev.reduct.core.rules.tree.Trees;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A state that a term reaches. It finds its steps once, however many theorems ask for them. */
final class RunState {
  /** A step, and where it leads. */
  record Move(Reduction step, RunState target) {}

  private record Outlook(List<Move> moves, boolean isComplete) {}

  final Tree term;
  final TreeStore store;

  private final Reducer reducer;
  private @Nullable Outlook outlook;
  private long fingerprint;

  RunState(Reducer reducer, Tree term, TreeStore store) {
    this.reducer = reducer;
    this.term = term;
    this.store = store;
  }

  /** Returns one move to each state that is known to be a step away. */
  List<Move> moves() {
    return outlook().moves;
  }

  boolean hasNoOtherMoves() {
    return outlook().isComplete;
  }

  int size() {
    int size = Trees.size(term);
    for (Tree content : store.trees()) {
      size += Trees.size(content);
    }
    return size;
  }

  long fingerprint() {
    if (fingerprint == 0) {
      fingerprint = Fingerprint.of(term, store.trees());
    }
    return fingerprint;
  }

  private Outlook outlook() {
    if (outlook == null) {
      Reducer.Successors found = reducer.successors(term, store);
      Set<Long> targets = new HashSet<>();
      List<Move> moves = new ArrayList<>();
      for (Reduction step : found.steps()) {
        RunState target = new RunState(reducer, step.after(), step.store());
        if (found.steps().size() == 1 || targets.add(target.fingerprint())) {
          moves.add(new Move(step, target));
        }
      }
      outlook = new Outlook(moves, found.isComplete());
    }
    return outlook;
  }
}
