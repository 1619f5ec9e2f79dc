package dev.reduct.cell;

import dev.reduct.cell.internal.BindNode;
import dev.reduct.cell.internal.UnpackNode;
import io.vavr.control.Option;
import java.util.List;

/** The shape of a value that a function or a join receives. The binder beside it has the names. */
public sealed interface CellPattern {
  /** Returns how many variables this binds; {@code _} counts. */
  int variables();

  /** A variable or {@code _}, which fits any value. */
  sealed interface Bind extends CellPattern permits BindNode {
    /** Returns the pattern of these parts. */
    static Bind of(Option<CellType> annotation) {
      return new BindNode(annotation.getOrNull(), null);
    }

    /** Returns the type of the variable, if it is given. */
    Option<CellType> annotation();
  }

  /** {@code ()} or {@code (p, q, ...)}, which fits a tuple of its length. */
  sealed interface Unpack extends CellPattern permits UnpackNode {
    /** Returns the pattern of these parts. */
    static Unpack of(List<CellPattern> items) {
      return new UnpackNode(items, null);
    }

    /** Returns the patterns of the items. */
    List<CellPattern> items();
  }
}
