package dev.reduct.core.typing;

import static dev.reduct.core.typing.Place.show;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The texts of two types that disagree. Where one name means two types, each says which. */
record Contrast(String first, String second) {
  /** A message shows only the start of a type. */
  private static final int MOST_NODES = 1000;

  private record Pair(Node left, Node right) {}

  static Contrast of(Type s, Type t) {
    Resolution resolution = Resolution.forDisplay();
    Pair whole = new Pair((Node) resolution.apply(s), (Node) resolution.apply(t));
    Pair clash = firstNamesakes(whole);
    if (clash == null) {
      return new Contrast(show(s), show(t));
    }
    String one = meaning((Type) clash.left);
    String other = meaning((Type) clash.right);
    String lead = clash.left == whole.left ? " (" : " (whose " + name(clash.left) + " is ";
    return new Contrast(
        show(s) + lead + one + ")",
        show(t) + lead + (other.equals(one) ? "another of that name" : other) + ")");
  }

  /** Returns {@code sentence} with the two texts for its two {@code %s}. */
  String in(String sentence) {
    return sentence.formatted(first, second);
  }

  private static @Nullable Pair firstNamesakes(Pair whole) {
    Deque<Pair> pending = new ArrayDeque<>(List.of(whole));
    for (int seen = 0; seen < MOST_NODES && !pending.isEmpty(); seen++) {
      Pair next = pending.remove();
      String name = name(next.left);
      if (name != null && name.equals(name(next.right)) && !meanTheSame(next.left, next.right)) {
        return next;
      }
      if (next.left.getClass() == next.right.getClass()) {
        List<Node> lefts = next.left.children();
        List<Node> rights = next.right.children();
        for (int i = 0; i < Math.min(lefts.size(), rights.size()); i++) {
          pending.add(new Pair(lefts.get(i), rights.get(i)));
        }
      }
    }
    return null;
  }

  private static boolean meanTheSame(Node left, Node right) {
    if (left instanceof Type.Named s && right instanceof Type.Named t) {
      return s.definition().equals(t.definition());
    }
    return left.equals(right);
  }

  /** Returns the name by which a type is known, unless it is made of parts or is bound nearby. */
  private static @Nullable String name(Node node) {
    return switch (node) {
      case Type.Named abbreviation -> abbreviation.name();
      case Type type when node.isLocallyClosed() && isName(type) -> show(type);
      default -> null;
    };
  }

  private static boolean isName(Type type) {
    return type instanceof Type.Var
        || type instanceof Type.Base
        || type instanceof Type.Primitive
        || type instanceof Type.Top
        || type instanceof Type.Bot;
  }

  private static String meaning(Type type) {
    return switch (type) {
      case Type.Named it when it.arguments().isEmpty() -> "short for " + show(it.expand());
      case Type.Named it -> "an abbreviation";
      case Type.Var it -> "a type variable";
      case Type.Base it -> "undeclared";
      default -> "built in";
    };
  }
}
