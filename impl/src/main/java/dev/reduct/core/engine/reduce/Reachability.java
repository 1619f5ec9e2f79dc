package dev.reduct.core.engine.reduce;

import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Term;
import dev.reduct.core.engine.run.Mentions;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.LocNode;
import dev.reduct.core.internal.SharedNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Adds to an old heap the newer cells and shared terms of a memory that some roots lead to. */
final class Reachability {
  private final Memory memory;
  private final Heap old;
  private final @Nullable Consumer<BinderNode<?, ?>> beforeReading;
  private final Mentions mentions;
  private final Set<Node> reached = new HashSet<>();
  private final Deque<Term> pending = new ArrayDeque<>();
  private Heap store;

  /** Starts a search that shows {@code beforeReading} each binder, those in types too. */
  Reachability(Memory memory, Heap old, @Nullable Consumer<BinderNode<?, ?>> beforeReading) {
    this.memory = memory;
    this.old = old;
    this.beforeReading = beforeReading;
    this.mentions = new Mentions(this::visit, beforeReading != null);
    this.store = old;
  }

  void from(Term root) {
    pending.push(root);
    drain();
  }

  /** Adds what a location or a shared term holds now, though the old heap has it too. */
  void rewrite(Term reference) {
    if (isOld((Node) reference)) {
      add((Node) reference);
      drain();
    }
  }

  Heap store() {
    return store;
  }

  private void drain() {
    while (!pending.isEmpty()) {
      mentions.in(pending.pop());
    }
  }

  private void visit(Node node) {
    if (beforeReading != null && node instanceof BinderNode<?, ?> binder) {
      beforeReading.accept(binder);
    } else if ((node instanceof LocNode || node instanceof SharedNode) && !isOld(node)) {
      add(node);
    }
  }

  private boolean isOld(Node reference) {
    return reference instanceof SharedNode shared
        ? shared.id() < old.nextShared()
        : ((LocNode) reference).index() < old.nextLocation();
  }

  private void add(Node reference) {
    if (!reached.add(reference)) {
      return;
    }
    if (reference instanceof SharedNode shared) {
      store = store.withShared(shared, memory.shared(shared));
      pending.push(memory.shared(shared));
      return;
    }
    int location = ((LocNode) reference).index();
    Heap.Cell cell = memory.cell(location);
    if (cell != null) {
      store = store.with(location, cell);
      pending.push(cell.content());
    }
  }
}
