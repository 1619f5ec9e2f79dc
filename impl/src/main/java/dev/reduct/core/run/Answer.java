package dev.reduct.core.run;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Term;
import dev.reduct.core.internal.Heap;
import dev.reduct.meter.Meter;
import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * How a call of Java ended. It means the same to every engine.
 *
 * @param result a value or an exception; absent if the call is stuck
 * @param changes the cells that callbacks have made or written, if there were any callbacks
 */
public record Answer(@Nullable Term result, @Nullable Heap changes) {
  /** What it takes to keep an answer or a cell, apart from its term. */
  private static final int ENTRY = 96;

  /** Returns the answer of a call whose callbacks have turned one store into another. */
  static Answer of(@Nullable Term result, Heap before, Heap after) {
    Heap changes = Heap.EMPTY;
    for (Term.Loc location : after == before ? List.<Term.Loc>of() : after.locations()) {
      Heap.Cell old = before.cell(location.index());
      Heap.Cell cell = Objects.requireNonNull(after.cell(location.index()));
      if (old == null || old.content() != cell.content()) {
        Heap.Cell plain = new Heap.Cell(after.expand(cell.content()), cell.type());
        changes = changes.with(location.index(), plain);
      }
    }
    return new Answer(result, changes.withNextLocation(after.nextLocation()));
  }

  /**
   * Returns about how many bytes this answer holds. The functions and cells in it are copies of the
   * run's own, unless the engine substitutes, so they are charged to {@code meter}.
   */
  public long weigh(Meter meter) {
    long[] bytes = {ENTRY};
    LongConsumer charged =
        size -> {
          bytes[0] += size;
          meter.occupy(size);
        };
    if (result instanceof Term.NatLit || result instanceof Term.StringLit) {
      bytes[0] += Long.BYTES * Bytes.words((Node) result);
    } else if (result != null) {
      Bytes.ofAll(result, charged);
    }
    if (changes != null) {
      for (Term.Loc location : changes.locations()) {
        charged.accept(ENTRY);
        Bytes.ofAll(changes.get(location).get(), charged);
      }
    }
    return bytes[0];
  }
}
