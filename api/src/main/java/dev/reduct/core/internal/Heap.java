package dev.reduct.core.internal;

import dev.reduct.core.Store;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import io.vavr.collection.SortedMap;
import io.vavr.collection.TreeMap;
import io.vavr.control.Option;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The class behind {@link Store}. Beside the cells it holds the terms that call by need shares, so
 * that they stay shared from one command to the next.
 */
public final class Heap implements Store {
  public static final Heap EMPTY = new Heap(TreeMap.empty(), 0, TreeMap.empty(), 0);

  /** The content of a cell, and its type if that is known. */
  public record Cell(Term content, @Nullable Type type) {}

  private final SortedMap<Integer, Cell> cells;
  private final int nextLocation;
  private final SortedMap<Long, Term> shared;
  private final long nextShared;

  private Heap(
      SortedMap<Integer, Cell> cells,
      int nextLocation,
      SortedMap<Long, Term> shared,
      long nextShared) {
    this.cells = cells;
    this.nextLocation = nextLocation;
    this.shared = shared;
    this.nextShared = nextShared;
  }

  /** Returns the number of the next new cell. Numbers of collected cells are not used again. */
  public int nextLocation() {
    return nextLocation;
  }

  public @Nullable Cell cell(int location) {
    return cells.get(location).getOrNull();
  }

  /** Returns this heap with {@code cell} at {@code location}, which may be new. */
  public Heap with(int location, Cell cell) {
    int next = Math.max(nextLocation, location + 1);
    return new Heap(cells.put(location, cell), next, shared, nextShared);
  }

  public Heap withNextLocation(int next) {
    return next == nextLocation ? this : new Heap(cells, next, shared, nextShared);
  }

  /** Returns an id that no shared term of this heap has. */
  public long nextShared() {
    return nextShared;
  }

  /** Returns the term that {@code reference} stands for, as far as it has been evaluated. */
  public Term shared(SharedNode reference) {
    return shared.get(reference.id()).get();
  }

  /** Returns this heap with {@code term} under {@code reference}, which may be new. */
  public Heap withShared(SharedNode reference, Term term) {
    long next = Math.max(nextShared, reference.id() + 1);
    return new Heap(cells, nextLocation, shared.put(reference.id(), term), next);
  }

  /** Returns {@code term} with each shared term in place of the references to it. */
  public Term expand(Term term) {
    return shared.isEmpty() ? term : new Expansion(this).of(term);
  }

  @Override
  public List<Term.Loc> locations() {
    return cells.keySet().toJavaStream().map(Term.Loc::of).toList();
  }

  @Override
  public Option<Term> get(Term.Loc location) {
    return cells.get(location.index()).map(cell -> expand(cell.content()));
  }

  @Override
  public Option<Type> typeOf(Term.Loc location) {
    return cells.get(location.index()).flatMap(cell -> Option.of(cell.type()));
  }

  @Override
  public int size() {
    return cells.size();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Heap that && visibleCells().equals(that.visibleCells());
  }

  @Override
  public int hashCode() {
    return visibleCells().hashCode();
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ");
    cells.forEach((location, cell) -> text.add("#" + location + " = " + expand(cell.content())));
    return text.toString();
  }

  private Map<Integer, Cell> visibleCells() {
    return cells.mapValues(cell -> new Cell(expand(cell.content()), cell.type())).toJavaMap();
  }
}
