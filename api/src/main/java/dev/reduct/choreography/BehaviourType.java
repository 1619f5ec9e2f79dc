package dev.reduct.choreography;

import dev.reduct.binding.Syntax;
import dev.reduct.binding.internal.NodeSyntax;
import dev.reduct.binding.internal.generate.Nodes;
import dev.reduct.choreography.internal.BehaviourTypeNodes;
import dev.reduct.choreography.internal.Phrase;

/** The type T of a {@link Behaviour}. */
@Nodes(base = Phrase.Unplaced.class, named = "BehaviourTypeNodes.*Node")
public sealed interface BehaviourType {
  /** The generic operations of this sort, which has no variables. */
  Syntax<BehaviourType> SYNTAX = NodeSyntax.withoutVariables(BehaviourType.class);

  /** {@code unit}. */
  BehaviourType UNIT = Unit.of();

  /** {@code unit} */
  sealed interface Unit extends BehaviourType permits BehaviourTypeNodes.UnitNode {
    /** Returns it. */
    static Unit of() {
      return new BehaviourTypeNodes.UnitNode();
    }
  }

  /** {@code [type]}, the type of {@code ret(e)}. */
  sealed interface Box extends BehaviourType permits BehaviourTypeNodes.BoxNode {
    /** Builds it from its parts. */
    static Box of(LocalType type) {
      return new BehaviourTypeNodes.BoxNode(type);
    }

    /** Returns the type of the local value. */
    LocalType type();
  }

  /** {@code first * second} */
  sealed interface Product extends BehaviourType permits BehaviourTypeNodes.ProductNode {
    /** Builds it from its parts. */
    static Product of(BehaviourType first, BehaviourType second) {
      return new BehaviourTypeNodes.ProductNode(first, second);
    }

    /** Returns the first part. */
    BehaviourType first();

    /** Returns the second part. */
    BehaviourType second();
  }

  /** {@code left + right} */
  sealed interface Sum extends BehaviourType permits BehaviourTypeNodes.SumNode {
    /** Builds it from its parts. */
    static Sum of(BehaviourType left, BehaviourType right) {
      return new BehaviourTypeNodes.SumNode(left, right);
    }

    /** Returns the left side. */
    BehaviourType left();

    /** Returns the right side. */
    BehaviourType right();
  }

  /** {@code parameter -> result} */
  sealed interface Arrow extends BehaviourType permits BehaviourTypeNodes.ArrowNode {
    /** Builds it from its parts. */
    static Arrow of(BehaviourType parameter, BehaviourType result) {
      return new BehaviourTypeNodes.ArrowNode(parameter, result);
    }

    /** Returns the type of the argument. */
    BehaviourType parameter();

    /** Returns the type of the result. */
    BehaviourType result();
  }
}
