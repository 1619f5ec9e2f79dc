package dev.reduct.choreography;

import dev.reduct.choreography.internal.LocalTypeNodes;

/** The type t of a {@link Local} expression. */
public sealed interface LocalType {
  LocalType UNIT = Unit.of();
  LocalType INT = Int.of();
  LocalType BOOL = Bool.of();
  LocalType STRING = Text.of();

  /** {@code unit} */
  sealed interface Unit extends LocalType permits LocalTypeNodes.UnitNode {
    static Unit of() {
      return new LocalTypeNodes.UnitNode();
    }
  }

  /** {@code int}, which has no bounds. */
  sealed interface Int extends LocalType permits LocalTypeNodes.IntNode {
    static Int of() {
      return new LocalTypeNodes.IntNode();
    }
  }

  /** {@code bool} */
  sealed interface Bool extends LocalType permits LocalTypeNodes.BoolNode {
    static Bool of() {
      return new LocalTypeNodes.BoolNode();
    }
  }

  /** {@code string} */
  sealed interface Text extends LocalType permits LocalTypeNodes.TextNode {
    static Text of() {
      return new LocalTypeNodes.TextNode();
    }
  }

  /** {@code first * second} */
  sealed interface Product extends LocalType permits LocalTypeNodes.ProductNode {
    static Product of(LocalType first, LocalType second) {
      return new LocalTypeNodes.ProductNode(first, second);
    }

    LocalType first();

    LocalType second();
  }

  /** {@code left + right} */
  sealed interface Sum extends LocalType permits LocalTypeNodes.SumNode {
    static Sum of(LocalType left, LocalType right) {
      return new LocalTypeNodes.SumNode(left, right);
    }

    LocalType left();

    LocalType right();
  }

  /** {@code list element} */
  sealed interface ListOf extends LocalType permits LocalTypeNodes.ListOfNode {
    static ListOf of(LocalType element) {
      return new LocalTypeNodes.ListOfNode(element);
    }

    LocalType element();
  }
}
