package dev.reduct.choreography;

import dev.reduct.choreography.internal.BehaviourTypeNodes;

/** The type T of a {@link Behaviour}. */
public sealed interface BehaviourType {
  BehaviourType UNIT = Unit.of();

  /** {@code unit} */
  sealed interface Unit extends BehaviourType permits BehaviourTypeNodes.UnitNode {
    static Unit of() {
      return new BehaviourTypeNodes.UnitNode();
    }
  }

  /** {@code [type]}, the type of {@code ret(e)}. */
  sealed interface Box extends BehaviourType permits BehaviourTypeNodes.BoxNode {
    static Box of(LocalType type) {
      return new BehaviourTypeNodes.BoxNode(type);
    }

    LocalType type();
  }

  /** {@code first * second} */
  sealed interface Product extends BehaviourType permits BehaviourTypeNodes.ProductNode {
    static Product of(BehaviourType first, BehaviourType second) {
      return new BehaviourTypeNodes.ProductNode(first, second);
    }

    BehaviourType first();

    BehaviourType second();
  }

  /** {@code left + right} */
  sealed interface Sum extends BehaviourType permits BehaviourTypeNodes.SumNode {
    static Sum of(BehaviourType left, BehaviourType right) {
      return new BehaviourTypeNodes.SumNode(left, right);
    }

    BehaviourType left();

    BehaviourType right();
  }

  /** {@code parameter -> result} */
  sealed interface Arrow extends BehaviourType permits BehaviourTypeNodes.ArrowNode {
    static Arrow of(BehaviourType parameter, BehaviourType result) {
      return new BehaviourTypeNodes.ArrowNode(parameter, result);
    }

    BehaviourType parameter();

    BehaviourType result();
  }
}
