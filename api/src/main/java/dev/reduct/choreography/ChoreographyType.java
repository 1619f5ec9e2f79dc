package dev.reduct.choreography;

import dev.reduct.binding.Syntax;
import dev.reduct.binding.internal.NodeSyntax;
import dev.reduct.binding.internal.generate.ByHand;
import dev.reduct.binding.internal.generate.Nodes;
import dev.reduct.choreography.internal.ChoreographyTypeNodes;
import dev.reduct.choreography.internal.LocatedTypeNode;
import java.util.Collection;
import java.util.SortedSet;

/** The type τ of a {@link Choreography}, which says where each part of a value lives. */
@Nodes(base = LocatedTypeNode.class, named = "ChoreographyTypeNodes.*Node")
public sealed interface ChoreographyType {
  /** The generic operations of this sort, which has no variables. */
  Syntax<ChoreographyType> SYNTAX = NodeSyntax.withoutVariables(ChoreographyType.class);

  /** {@code unit}. */
  ChoreographyType UNIT = Unit.of();

  /** Returns locs(τ), in order. For an arrow these are its participants. */
  SortedSet<Role> locations();

  /** {@code unit}, which lives nowhere. */
  sealed interface Unit extends ChoreographyType permits ChoreographyTypeNodes.UnitNode {
    /** Returns it. */
    static Unit of() {
      return new ChoreographyTypeNodes.UnitNode();
    }
  }

  /** {@code location.type} */
  sealed interface At extends ChoreographyType permits ChoreographyTypeNodes.AtNode {
    /** Builds it from its parts. */
    static At of(Role location, LocalType type) {
      return new ChoreographyTypeNodes.AtNode(location, type);
    }

    /** Returns the location. */
    Role location();

    /** Returns the type of the local value. */
    LocalType type();
  }

  /** {@code first * second} */
  sealed interface Product extends ChoreographyType permits ChoreographyTypeNodes.ProductNode {
    /** Builds it from its parts. */
    static Product of(ChoreographyType first, ChoreographyType second) {
      return new ChoreographyTypeNodes.ProductNode(first, second);
    }

    /** Returns the first part. */
    ChoreographyType first();

    /** Returns the second part. */
    ChoreographyType second();
  }

  /** {@code left + right}. Every location of either side knows the tag. */
  sealed interface Sum extends ChoreographyType permits ChoreographyTypeNodes.SumNode {
    /** Builds it from its parts. */
    static Sum of(ChoreographyType left, ChoreographyType right) {
      return new ChoreographyTypeNodes.SumNode(left, right);
    }

    /** Returns the left side. */
    ChoreographyType left();

    /** Returns the right side. */
    ChoreographyType right();
  }

  /** {@code parameter -[locations]-> result}. Its locations take part in every call. */
  @ByHand
  sealed interface Arrow extends ChoreographyType permits LocatedTypeNode.Arrow {
    /** Returns the arrow in which the locations of both sides take part, and {@code others}. */
    static Arrow of(ChoreographyType parameter, ChoreographyType result, Collection<Role> others) {
      return new LocatedTypeNode.Arrow(parameter, result, others);
    }

    /** Returns the type of the argument. */
    ChoreographyType parameter();

    /** Returns the type of the result. */
    ChoreographyType result();
  }
}
