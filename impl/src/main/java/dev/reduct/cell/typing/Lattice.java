package dev.reduct.cell.typing;

import dev.reduct.stack.Depth;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The order of types. A type that is small as a graph is never walked as a tree. */
final class Lattice {
  private final Depth depth;
  private final IdentityHashMap<Ty, Map<Ty, Ty>> bounds = new IdentityHashMap<>();
  private final IdentityHashMap<Ty, Ty> foundEqual = new IdentityHashMap<>();

  Lattice(Depth depth) {
    this.depth = depth;
  }

  /** A <= B means A ∨ B = B. */
  boolean isBelow(Ty a, Ty b) {
    Ty bound = upperBound(a, b);
    return bound != null && equal(bound, b);
  }

  /** Returns A ∨ B, or null if there is none. */
  @Nullable Ty upperBound(Ty a, Ty b) {
    if (a == b) {
      return a;
    }
    Map<Ty, Ty> known = bounds.get(a);
    Ty bound = known == null ? null : known.get(b);
    if (bound == null) {
      bound = depth.<@Nullable Ty>descend(() -> boundOfParts(a, b));
      if (bound instanceof Ty.Product || bound instanceof Ty.Arrow) {
        bounds.computeIfAbsent(a, key -> new IdentityHashMap<>(2)).put(b, bound);
      }
    }
    return bound;
  }

  private @Nullable Ty boundOfParts(Ty a, Ty b) {
    return switch (a) {
      case Multiset left when b instanceof Multiset right -> left.max(right);
      case Ty.Product left when b instanceof Ty.Product right ->
          byItem(left.items(), right.items());
      case Ty.Arrow left
          when b instanceof Ty.Arrow right && equal(left.parameter(), right.parameter()) -> {
        Ty result = upperBound(left.result(), right.result());
        yield result == null ? null : new Ty.Arrow(right.parameter(), result);
      }
      case Ty.Variable variable when variable.equals(b) -> b;
      default -> null;
    };
  }

  private @Nullable Ty byItem(List<Ty> left, List<Ty> right) {
    if (left.size() != right.size()) {
      return null;
    }
    List<Ty> items = new ArrayList<>();
    for (int i = 0; i < left.size(); i++) {
      Ty item = upperBound(left.get(i), right.get(i));
      if (item == null) {
        return null;
      }
      items.add(item);
    }
    return new Ty.Product(items);
  }

  private boolean equal(Ty a, Ty b) {
    if (a == b || foundEqual.get(a) == b) {
      return true;
    }
    boolean equal = depth.descend(() -> haveEqualParts(a, b));
    if (equal) {
      foundEqual.put(a, b);
    }
    return equal;
  }

  private boolean haveEqualParts(Ty a, Ty b) {
    return switch (a) {
      case Ty.Variable variable -> variable.equals(b);
      case Multiset left -> b instanceof Multiset right && left.hasSameCounts(right);
      default -> Ty.agreeByParts(a, b, this::equal);
    };
  }
}
