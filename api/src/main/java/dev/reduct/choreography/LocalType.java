package dev.reduct.choreography;

import dev.reduct.binding.Syntax;
import dev.reduct.binding.internal.NodeSyntax;
import dev.reduct.binding.internal.generate.Nodes;
import dev.reduct.choreography.internal.LocalTypeNodes;
import dev.reduct.choreography.internal.Phrase;

/** The type t of a {@link Local} expression. */
@Nodes(base = Phrase.Unplaced.class, named = "LocalTypeNodes.*Node")
public sealed interface LocalType {
  /** The generic operations of this sort, which has no variables. */
  Syntax<LocalType> SYNTAX = NodeSyntax.withoutVariables(LocalType.class);

  /** {@code unit}. */
  LocalType UNIT = Unit.of();

  /** {@code int}. */
  LocalType INT = Int.of();

  /** {@code bool}. */
  LocalType BOOL = Bool.of();

  /** {@code string}. */
  LocalType STRING = Text.of();

  /** {@code unit} */
  sealed interface Unit extends LocalType permits LocalTypeNodes.UnitNode {
    /** Returns it. */
    static Unit of() {
      return new LocalTypeNodes.UnitNode();
    }
  }

  /** {@code int}, which has no bounds. */
  sealed interface Int extends LocalType permits LocalTypeNodes.IntNode {
    /** Returns it. */
    static Int of() {
      return new LocalTypeNodes.IntNode();
    }
  }

  /** {@code bool} */
  sealed interface Bool extends LocalType permits LocalTypeNodes.BoolNode {
    /** Returns it. */
    static Bool of() {
      return new LocalTypeNodes.BoolNode();
    }
  }

  /** {@code string} */
  sealed interface Text extends LocalType permits LocalTypeNodes.TextNode {
    /** Returns it. */
    static Text of() {
      return new LocalTypeNodes.TextNode();
    }
  }

  /** {@code first * second} */
  sealed interface Product extends LocalType permits LocalTypeNodes.ProductNode {
    /** Builds it from its parts. */
    static Product of(LocalType first, LocalType second) {
      return new LocalTypeNodes.ProductNode(first, second);
    }

    /** Returns the first part. */
    LocalType first();

    /** Returns the second part. */
    LocalType second();
  }

  /** {@code left + right} */
  sealed interface Sum extends LocalType permits LocalTypeNodes.SumNode {
    /** Builds it from its parts. */
    static Sum of(LocalType left, LocalType right) {
      return new LocalTypeNodes.SumNode(left, right);
    }

    /** Returns the left side. */
    LocalType left();

    /** Returns the right side. */
    LocalType right();
  }

  /** {@code list element} */
  sealed interface ListOf extends LocalType permits LocalTypeNodes.ListOfNode {
    /** Builds it from its parts. */
    static ListOf of(LocalType element) {
      return new LocalTypeNodes.ListOfNode(element);
    }

    /** Returns the type of the elements. */
    LocalType element();
  }
}
