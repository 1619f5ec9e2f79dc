package dev.reduct.core.typing;

import dev.reduct.core.Type;
import dev.reduct.core.internal.NamedTypeNode;
import dev.reduct.core.internal.VarTypeNode;
import org.jspecify.annotations.Nullable;

/** Finds the outermost constructor of a type. Nothing below it is unfolded. */
final class Heads {
  private static final int MOST_UNFOLDED = 2_000_000;

  private Heads() {}

  /** Returns {@code type} without abbreviations and solved unknowns at its root. */
  static Type of(Type type) {
    Type head = followed(type);
    for (int unfolded = 0; head instanceof NamedTypeNode abbreviation; unfolded++) {
      countUnfolded(unfolded);
      head = followed(abbreviation.expand());
    }
    return head;
  }

  /** Does as {@link #of}, and also unrolls where a recursive type equals its unrolling. */
  static Type shape(Type type, Variables variables) {
    RegularTrees trees = variables.trees;
    return trees == null ? of(type) : trees.shape(type);
  }

  /** Returns {@code type} as written, or its solution if it is a solved unknown. */
  static Type followed(Type type) {
    Type followed = type;
    Unknown unknown = Unknown.of(followed);
    while (unknown != null && unknown.solution != null) {
      followed = unknown.solution;
      unknown = Unknown.of(followed);
    }
    return followed;
  }

  /** Returns the bound of {@code head}, if it is a declared variable. */
  static @Nullable Type boundOf(Type head, Variables variables) {
    return head instanceof VarTypeNode variable ? variables.boundOf(variable.name()) : null;
  }

  /** Returns the least supertype of {@code type} that is no variable, as it was written. */
  static Type promoted(Type type, Variables variables) {
    Type promoted = followed(type);
    Type bound = boundOf(shape(promoted, variables), variables);
    while (bound != null) {
      promoted = followed(bound);
      bound = boundOf(shape(promoted, variables), variables);
    }
    return promoted;
  }

  /** Returns the head of the least supertype of {@code type} that is no variable. */
  static Type exposed(Type type, Variables variables) {
    Type head = shape(type, variables);
    Type bound = boundOf(head, variables);
    while (bound != null) {
      head = shape(bound, variables);
      bound = boundOf(head, variables);
    }
    return head;
  }

  /** Returns [U/X]T, where U is {@code recursive} and its head is {@code Rec X. T}. */
  static Type unrolled(Type recursive, Type.Rec head) {
    return head.body().instantiate(recursive);
  }

  /** Ends the check if a root has been unfolded too often. */
  static void countUnfolded(int times) {
    if (times == MOST_UNFOLDED) {
      throw Fatal.tooLarge("a type here unfolds more than 2,000,000 times in a row");
    }
  }
}
