package dev.reduct.core.engine.run;

import dev.reduct.core.Term;
import dev.reduct.core.internal.Fields;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.Labels;
import dev.reduct.core.internal.RcdNode;
import dev.reduct.core.internal.SharedNode;
import dev.reduct.core.scope.Globals;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * The stores that callbacks run on. Those run by value, so the terms that call by need shares are
 * written out in each cell. The shared terms stay in the store, since definitions refer to them.
 */
final class CallbackStores {
  /** Has none of a program's cells, and gives new ones numbers that those are unlikely to have. */
  private static final Heap NO_CELLS = Heap.EMPTY.withNextLocation(Integer.MAX_VALUE / 2);

  private CallbackStores() {}

  /** Returns the store for a callback of a call under way. One pass keeps what its cells share. */
  static Heap withCells(Heap store) {
    if (store.nextShared() == 0) {
      return store;
    }
    List<Term.Loc> locations = store.locations();
    List<Heap.Cell> cells =
        locations.stream().map(it -> Objects.requireNonNull(store.cell(it.index()))).toList();
    Labels labels = new Labels(locations.stream().map(it -> "l" + it.index()).toList());
    Term all = Term.Rcd.of(Fields.of(labels, cells.stream().map(Heap.Cell::content).toList()));
    Fields<Term> contents = ((RcdNode) store.expand(all)).fields();
    Heap plain = store;
    for (int i = 0; i < cells.size(); i++) {
      Heap.Cell cell = new Heap.Cell(contents.value(i), cells.get(i).type());
      plain = plain.with(locations.get(i).index(), cell);
    }
    return plain;
  }

  /** Returns the store for a kept function: the shared terms of {@code start} that it reaches. */
  static Heap withoutCells(Term function, Globals globals, Heap start) {
    if (start.nextShared() == 0) {
      return NO_CELLS;
    }
    Set<Term.Global> reached = new HashSet<>();
    Deque<Term.Global> pending = new ArrayDeque<>();
    Mentions mentions =
        new Mentions(
            node -> {
              if (node instanceof Term.Global name && reached.add(name)) {
                pending.push(name);
              }
            });
    mentions.in(function);
    Heap store = NO_CELLS;
    while (!pending.isEmpty()) {
      Term.Global name = pending.pop();
      if (name instanceof SharedNode reference) {
        store = store.withShared(reference, start.shared(reference));
        mentions.in(start.shared(reference));
      } else {
        mentions.in(Objects.requireNonNullElse(globals.valueOf(name), name));
      }
    }
    return store;
  }
}
