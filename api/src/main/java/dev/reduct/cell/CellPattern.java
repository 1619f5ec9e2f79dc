package dev.reduct.cell;

import dev.reduct.binding.Syntax;
import dev.reduct.binding.internal.NodeSyntax;
import dev.reduct.binding.internal.generate.Nodes;
import dev.reduct.cell.internal.PhraseNode;
import dev.reduct.cell.internal.TuplePatternNode;
import dev.reduct.cell.internal.VarPatternNode;
import io.vavr.control.Option;
import java.util.List;

/** The shape of a value that a function or a join receives. The binder beside it has the names. */
@Nodes(base = PhraseNode.Pattern.class, named = "*PatternNode")
public sealed interface CellPattern {
  /** The generic operations of this sort, which has no variables. */
  Syntax<CellPattern> SYNTAX = NodeSyntax.withoutVariables(CellPattern.class);

  /** Returns how many variables this binds; {@code _} counts. */
  int variables();

  /** A variable or {@code _}, which fits any value. */
  sealed interface Var extends CellPattern permits VarPatternNode {
    /** Returns the pattern of these parts. */
    static Var of(Option<CellType> annotation) {
      return new VarPatternNode(annotation.getOrNull(), null);
    }

    /** Returns the type of the variable, if it is given. */
    Option<CellType> annotation();
  }

  /** {@code ()} or {@code (p, q, ...)}, which fits a tuple of its length. */
  sealed interface Tuple extends CellPattern permits TuplePatternNode {
    /** Returns the pattern of these parts. */
    static Tuple of(List<CellPattern> items) {
      if (items.size() == 1) {
        throw new IllegalArgumentException("a tuple never has exactly one item");
      }
      return new TuplePatternNode(items, null);
    }

    /** Returns the patterns of the items. */
    List<CellPattern> items();
  }
}
