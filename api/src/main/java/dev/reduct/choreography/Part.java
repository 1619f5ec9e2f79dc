package dev.reduct.choreography;

import dev.reduct.binding.Syntax;
import dev.reduct.binding.internal.NodeSyntax;
import dev.reduct.binding.internal.generate.Nodes;
import dev.reduct.choreography.internal.PartNodes;
import dev.reduct.choreography.internal.Phrase;

/**
 * What one location holds of a result. It prints as {@code run} does: {@code (1, [2, 3])}, {@code
 * left (-3)}, {@code <fun>}.
 */
@Nodes(base = Phrase.Unplaced.class, named = "PartNodes.*Node")
public sealed interface Part {
  /** The generic operations of this sort, which has no variables. */
  Syntax<Part> SYNTAX = NodeSyntax.withoutVariables(Part.class);

  /** {@code ()}: the location holds nothing here. */
  sealed interface Unit extends Part permits PartNodes.UnitNode {
    /** Returns it. */
    static Unit of() {
      return new PartNodes.UnitNode();
    }
  }

  /** A local value. */
  sealed interface Data extends Part permits PartNodes.DataNode {
    /** Builds it from a value, and throws {@link IllegalArgumentException} for anything else. */
    static Data of(Local value) {
      if (!value.isValue()) {
        throw new IllegalArgumentException("`" + value + "` is no value");
      }
      return new PartNodes.DataNode(value);
    }

    /** Returns the value. */
    Local value();
  }

  /** {@code (first, second)} */
  sealed interface Pair extends Part permits PartNodes.PairNode {
    /** Builds it from its parts. */
    static Pair of(Part first, Part second) {
      return new PartNodes.PairNode(first, second);
    }

    /** Returns the first part. */
    Part first();

    /** Returns the second part. */
    Part second();
  }

  /** {@code left payload} */
  sealed interface Left extends Part permits PartNodes.LeftNode {
    /** Builds it from its parts. */
    static Left of(Part payload) {
      return new PartNodes.LeftNode(payload);
    }

    /** Returns the payload. */
    Part payload();
  }

  /** {@code right payload} */
  sealed interface Right extends Part permits PartNodes.RightNode {
    /** Builds it from its parts. */
    static Right of(Part payload) {
      return new PartNodes.RightNode(payload);
    }

    /** Returns the payload. */
    Part payload();
  }

  /** A function, which shows nothing of itself. */
  sealed interface Opaque extends Part permits PartNodes.OpaqueNode {
    /** Returns it. */
    static Opaque of() {
      return new PartNodes.OpaqueNode();
    }
  }
}
