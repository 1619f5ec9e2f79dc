package dev.reduct.rules.builtin;

import dev.reduct.binding.internal.Node;
import dev.reduct.rules.Solver;
import dev.reduct.signature.Form;
import dev.reduct.signature.Sort;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a key in a long chain of entries without walking it, so that checking stays near linear.
 * Each cell gets a persistent map, which extends that of the cell before it.
 */
final class ContextIndex {
  private static final int SHORT = 12;
  private static final int MOST_CELLS = 1 << 20;

  /** The newest entry under each key, and whether no key has two. */
  record Keys(io.vavr.collection.HashMap<Node, Entry> newest, boolean areDistinct) {
    static final Keys NONE = new Keys(io.vavr.collection.HashMap.empty(), true);
  }

  private final IdentityHashMap<Node, Keys> byCell = new IdentityHashMap<>();

  /** Returns the keys of a context, if it is a long chain and no backtracking can change them. */
  static @Nullable Keys of(Solver solver, Sort context, Node node) {
    Node rest = node;
    for (int i = 0; i < SHORT; i++) {
      int part = rest instanceof Form cell ? Entry.restOf(context, cell.constructor()) : -1;
      if (part < 0) {
        return null;
      }
      rest = ((Form) rest).part(part);
    }
    return solver.effort().cache(ContextIndex.class, ContextIndex::new).keys(solver, context, node);
  }

  private @Nullable Keys keys(Solver solver, Sort context, Node node) {
    if (byCell.size() > MOST_CELLS) {
      byCell.clear();
    }
    List<Form> cells = new ArrayList<>();
    Node rest = node;
    Keys keys = byCell.get(rest);
    while (keys == null) {
      solver.spend();
      if (!(rest instanceof Form cell)
          || (cell.size() > 0 && Entry.restOf(context, cell.constructor()) < 0)) {
        return null;
      }
      if (cell.size() == 0) {
        keys = Keys.NONE;
      } else {
        cells.add(cell);
        rest = cell.part(Entry.restOf(context, cell.constructor()));
        keys = byCell.get(rest);
      }
    }
    for (Form cell : cells.reversed()) {
      Entry entry = Entry.in(context, cell);
      if (entry != null) {
        Node key = entry.parts().getFirst();
        if (key.mayHoldPlaceholder() || (entry.cell() != cell && cell.mayHoldPlaceholder())) {
          return null;
        }
        keys =
            new Keys(
                keys.newest.put(key, entry), keys.areDistinct && !keys.newest.containsKey(key));
      }
      byCell.put(cell, keys);
    }
    return keys;
  }
}
