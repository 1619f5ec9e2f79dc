package dev.reduct.cell.reduce;

import dev.reduct.binding.internal.Rung;
import dev.reduct.cell.CellProc;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A place as routing sees it: the top, or a side of a cell, in the tree of all places. */
public abstract class Location<L extends Location<L>> extends Rung<L> {
  /** The kinds of place. */
  public enum Side {
    TOP,
    MEMBRANE,
    PLASM
  }

  private final Side side;

  /** Makes a side of a cell that stands in {@code beside}, or the top if that is null. */
  protected Location(Side side, @Nullable L beside) {
    super(beside);
    this.side = side;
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
    return Objects.requireNonNull(below(), "the top is in no cell");
  }

  /** Returns the place directly inside this one that is or holds {@code inner}, if any. */
  final @Nullable L toward(L inner) {
    int between = inner.height() - height() - 1;
    if (between < 0) {
      return null;
    }
    L place = inner.down(between);
    return place.beside() == this ? place : null;
  }
}
