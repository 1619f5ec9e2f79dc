package dev.reduct.cell.reduce;

import dev.reduct.cell.CellProc;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A place as routing sees it: the top, or a side of a cell, in the tree of all places. */
public abstract class Location<L extends Location<L>> {
  /** The kinds of place. */
  public enum Side {
    TOP,
    MEMBRANE,
    PLASM
  }

  private final Side side;
  private final @Nullable L beside;
  private final int depth;

  /** A jump pointer, as in Myers's skew-binary lists: any ancestor is O(log depth) jumps away. */
  private final @Nullable L jump;

  /** Makes a side of a cell that stands in {@code beside}, or the top if that is null. */
  protected Location(Side side, @Nullable L beside) {
    this.side = side;
    this.beside = beside;
    this.depth = beside == null ? 0 : depthOf(beside) + 1;
    this.jump = beside == null ? null : jumpBelow(beside);
  }

  /**
   * Tells whether a reaction here joins {@code resource}: the paper's "defined local names", dln.
   */
  public abstract boolean joins(CellProc.Ref resource);

  /** Returns the membrane of the cell that this place is a side of. */
  public abstract L membrane();

  public abstract L plasm();

  public final Side side() {
    return side;
  }

  /** Returns the place where the cell stands. */
  public final L beside() {
    return Objects.requireNonNull(beside, "the top is in no cell");
  }

  /** Returns the place directly inside this one that is or holds {@code inner}, if any. */
  final @Nullable L toward(L inner) {
    if (depthOf(inner) <= depth) {
      return null;
    }
    L place = inner;
    while (depthOf(place) > depth + 1) {
      L far = jumpOf(place);
      place = depthOf(far) > depth ? far : place.beside();
    }
    return place.beside() == this ? place : null;
  }

  private static <L extends Location<L>> L jumpBelow(L parent) {
    L far = jumpOf(parent);
    L farther = jumpOf(far);
    return depthOf(parent) - depthOf(far) == depthOf(far) - depthOf(farther) ? farther : parent;
  }

  private static <L extends Location<L>> L jumpOf(L place) {
    L jump = ((Location<L>) place).jump;
    return jump == null ? place : jump;
  }

  private static int depthOf(Location<?> place) {
    return place.depth;
  }
}
