package dev.reduct.core.reduce;

import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Traversal;
import dev.reduct.core.Term;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.LocNode;
import dev.reduct.core.internal.SharedNode;
import dev.reduct.core.internal.TypeNode;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** Marks the new cells and shared terms that some roots lead to, by their order of making. */
final class Reachability extends Traversal {
  private final Heap old;
  private final List<Heap.Cell> newCells;
  private final List<Term> newShared;
  private final BitSet cells = new BitSet();
  private final BitSet shared = new BitSet();
  private final Deque<Term> pending = new ArrayDeque<>();

  Reachability(Heap old, List<Heap.Cell> newCells, List<Term> newShared) {
    this.old = old;
    this.newCells = newCells;
    this.newShared = newShared;
  }

  void from(Term root) {
    pending.push(root);
    while (!pending.isEmpty()) {
      apply(pending.pop());
    }
  }

  BitSet cells() {
    return cells;
  }

  BitSet shared() {
    return shared;
  }

  @Override
  protected boolean affects(Node node) {
    return !(node instanceof TypeNode);
  }

  @Override
  protected Node visit(Node node) {
    if (node instanceof LocNode location) {
      int index = location.index() - old.nextLocation();
      if (index >= 0 && index < newCells.size() && !cells.get(index)) {
        cells.set(index);
        pending.push(newCells.get(index).content());
      }
    } else if (node instanceof SharedNode reference && reference.id() >= old.nextShared()) {
      int index = (int) (reference.id() - old.nextShared());
      if (!shared.get(index)) {
        shared.set(index);
        pending.push(newShared.get(index));
      }
    }
    return node.map(this);
  }
}
