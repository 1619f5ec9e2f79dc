package dev.reduct.choreography;

import dev.reduct.choreography.internal.ChoreographyTypeNodes;
import java.util.Collection;
import java.util.SortedSet;

/** The type τ of a {@link Choreography}, which says where each part of a value lives. */
public sealed interface ChoreographyType {
  ChoreographyType UNIT = Unit.of();

  /** Returns locs(τ), in order. For an arrow these are its participants. */
  SortedSet<Role> locations();

  /** {@code unit}, which lives nowhere. */
  sealed interface Unit extends ChoreographyType permits ChoreographyTypeNodes.UnitNode {
    static Unit of() {
      return new ChoreographyTypeNodes.UnitNode();
    }
  }

  /** {@code location.type} */
  sealed interface At extends ChoreographyType permits ChoreographyTypeNodes.AtNode {
    static At of(Role location, LocalType type) {
      return new ChoreographyTypeNodes.AtNode(location, type);
    }

    Role location();

    LocalType type();
  }

  /** {@code first * second} */
  sealed interface Product extends ChoreographyType permits ChoreographyTypeNodes.ProductNode {
    static Product of(ChoreographyType first, ChoreographyType second) {
      return new ChoreographyTypeNodes.ProductNode(first, second);
    }

    ChoreographyType first();

    ChoreographyType second();
  }

  /** {@code left + right}. Every location of either side knows the tag. */
  sealed interface Sum extends ChoreographyType permits ChoreographyTypeNodes.SumNode {
    static Sum of(ChoreographyType left, ChoreographyType right) {
      return new ChoreographyTypeNodes.SumNode(left, right);
    }

    ChoreographyType left();

    ChoreographyType right();
  }

  /** {@code parameter -[locations]-> result}. Its locations take part in every call. */
  sealed interface Arrow extends ChoreographyType permits ChoreographyTypeNodes.ArrowNode {
    /** Returns the arrow in which the locations of both sides take part, and {@code others}. */
    static Arrow of(ChoreographyType parameter, ChoreographyType result, Collection<Role> others) {
      return new ChoreographyTypeNodes.ArrowNode(parameter, result, others);
    }

    ChoreographyType parameter();

    ChoreographyType result();
  }
}
