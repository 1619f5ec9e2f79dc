package dev.reduct.cell.canonical;

import dev.reduct.cell.CellProc;
import dev.reduct.cell.internal.ParallelNode;
import dev.reduct.stack.Depth;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The parts of a composition, without {@code nil} and with each reaction on its own. */
public final class Components {
  private final Depth depth = new Depth();
  private final IdentityHashMap<Object, Long> copies = new IdentityHashMap<>();

  /** The distinct compositions and parts, children before parents. */
  private final List<Object> postorder = new ArrayList<>();

  private Components() {}

  /** Returns the parts in order. With sharing there can be exponentially many. */
  public static List<Object> of(CellProc process) {
    List<Object> components = new ArrayList<>();
    Deque<CellProc> pending = new ArrayDeque<>(List.of(process));
    while (!pending.isEmpty()) {
      CellProc next = pending.pop();
      if (ParallelNode.widthOf(next) == 0) {
        continue;
      }
      switch (next) {
        case CellProc.Parallel parallel -> parallel.items().reversed().forEach(pending::push);
        case CellProc.Define define -> components.addAll(define.reactions());
        default -> components.add(next);
      }
    }
    return components;
  }

  /** Returns the only part, if there is just one and it is no reaction. */
  public static @Nullable CellProc only(CellProc process) {
    return ParallelNode.widthOf(process) == 1 && of(process).getFirst() instanceof CellProc only
        ? only
        : null;
  }

  /** Shows each part once, with how often it is there. It visits a shared composition once. */
  static void count(CellProc process, BiConsumer<Object, Long> action) {
    Components all = new Components();
    all.visit(process);
    all.copies.put(process, 1L);
    for (Object next : all.postorder.reversed()) {
      long times = Objects.requireNonNull(all.copies.get(next));
      List<?> inside = inside(next);
      if (inside == null) {
        action.accept(next, times);
      } else {
        inside.forEach(it -> all.copies.merge(it, times, (m, n) -> ParallelNode.saturated(m + n)));
      }
    }
  }

  private void visit(Object phrase) {
    if (copies.putIfAbsent(phrase, 0L) == null) {
      List<?> inside = inside(phrase);
      if (inside != null) {
        depth.run(() -> inside.forEach(this::visit));
      }
      postorder.add(phrase);
    }
  }

  private static @Nullable List<?> inside(Object phrase) {
    return switch (phrase) {
      case CellProc.Parallel parallel -> parallel.items();
      case CellProc.Define define -> define.reactions();
      case CellProc.Inert nil -> List.of();
      default -> null;
    };
  }
}
