package dev.reduct.choreography;

import dev.reduct.choreography.internal.PartNodes;

/**
 * What one location holds of a result. It prints as {@code run} does: {@code (1, [2, 3])}, {@code
 * left (-3)}, {@code <fun>}.
 */
public sealed interface Part {

  /** {@code ()}: the location holds nothing here. */
  sealed interface Unit extends Part permits PartNodes.UnitNode {
    static Unit of() {
      return new PartNodes.UnitNode();
    }
  }

  /** A local value. */
  sealed interface Data extends Part permits PartNodes.DataNode {
    static Data of(Local value) {
      return new PartNodes.DataNode(value);
    }

    Local value();
  }

  /** {@code (first, second)} */
  sealed interface Pair extends Part permits PartNodes.PairNode {
    static Pair of(Part first, Part second) {
      return new PartNodes.PairNode(first, second);
    }

    Part first();

    Part second();
  }

  /** {@code left payload} */
  sealed interface Left extends Part permits PartNodes.LeftNode {
    static Left of(Part payload) {
      return new PartNodes.LeftNode(payload);
    }

    Part payload();
  }

  /** {@code right payload} */
  sealed interface Right extends Part permits PartNodes.RightNode {
    static Right of(Part payload) {
      return new PartNodes.RightNode(payload);
    }

    Part payload();
  }

  /** A function, which shows nothing of itself. */
  sealed interface Opaque extends Part permits PartNodes.OpaqueNode {
    static Opaque of() {
      return new PartNodes.OpaqueNode();
    }
  }
}
