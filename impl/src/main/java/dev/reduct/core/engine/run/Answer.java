package dev.reduct.core.engine.run;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Term;
import dev.reduct.core.internal.Heap;
import dev.reduct.meter.Meter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a call of Java ended. It means the same to every engine.
 *
 * @param result a value or an exception; absent if the call is stuck
 * @param changes the cells that callbacks have made or written, if there were any callbacks
 * @param replaced what the written cells held before, of which the new contents may have parts
 */
public record Answer(@Nullable Term result, @Nullable Heap changes, List<Term> replaced) {
  /** What it takes to keep an answer or a cell, apart from its term. */
  private static final int ENTRY = 96;

  /** Returns the answer of a call whose callbacks have turned one store into another. */
  static Answer of(@Nullable Term result, Heap before, Heap after) {
    Heap changes = Heap.EMPTY;
    List<Term> replaced = new ArrayList<>();
    for (Term.Loc location : after == before ? List.<Term.Loc>of() : after.locations()) {
      Heap.Cell old = before.cell(location.index());
      Heap.Cell cell = Objects.requireNonNull(after.cell(location.index()));
      if (old == null || old.content() != cell.content()) {
        Heap.Cell plain = new Heap.Cell(after.expand(cell.content()), cell.type());
        changes = changes.with(location.index(), plain);
        if (old != null) {
          replaced.add(old.content());
        }
      }
    }
    return new Answer(result, changes.withNextLocation(after.nextLocation()), replaced);
  }

  /**
   * Returns about how many bytes this answer holds. The functions and cells in it are copies of the
   * run's own, unless the engine substitutes, so they are charged to {@code meter}; but not the
   * parts that a cell has taken over from its old content, which the run holds already.
   */
  public long weigh(Meter meter) {
    long[] bytes = {ENTRY};
    if (result instanceof Term.NatLit || result instanceof Term.StringLit) {
      bytes[0] += Long.BYTES * Bytes.words((Node) result);
    } else if (result != null) {
      Bytes.ofAll(
          result,
          size -> {
            bytes[0] += size;
            meter.occupy(size);
          });
    }
    if (changes != null) {
      List<Term> contents = changes.locations().stream().map(it -> changes.get(it).get()).toList();
      meter.occupy((long) ENTRY * (contents.size() - replaced.size()));
      bytes[0] += (long) ENTRY * contents.size();
      Bytes.ofNewParts(contents, replaced, meter::occupy);
      contents.forEach(content -> Bytes.ofAll(content, size -> bytes[0] += size));
    }
    return bytes[0];
  }
}
