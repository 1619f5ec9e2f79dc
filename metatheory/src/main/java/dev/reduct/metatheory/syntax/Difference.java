package dev.reduct.metatheory.syntax;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Opened;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The first and smallest parts in which two terms, or two types, differ. */
public record Difference(Object left, Object right) {
  /** Compares two pieces of syntax that are not equal. */
  public static Difference between(Object left, Object right) {
    Difference smallest = new Difference(left, right);
    for (Difference inner = smallest; inner != null; inner = inner.narrowed()) {
      if (inner.left instanceof Term || inner.left instanceof Type) {
        smallest = inner;
      }
    }
    return smallest;
  }

  private @Nullable Difference narrowed() {
    if (left instanceof Binder<?, ?> a && right instanceof Binder<?, ?> b) {
      Opened<?, ?> opened = a.open();
      return new Difference(opened.body(), openedWith(b, opened.name()));
    }
    List<Node> lefts = ((Node) left).children();
    List<Node> rights = ((Node) right).children();
    if (!Comparison.equalAtTheRoot((Node) left, (Node) right) || !haveSamePattern()) {
      return null;
    }
    for (int i = 0; i < lefts.size(); i++) {
      if (!areEqual(lefts.get(i), rights.get(i))) {
        return new Difference(lefts.get(i), rights.get(i));
      }
    }
    return null;
  }

  private boolean haveSamePattern() {
    return !(left instanceof Term.Arm a && right instanceof Term.Arm b)
        || a.pattern().equals(b.pattern());
  }

  // Each part keeps its hash, so the walk down does not compare the same parts again and again.
  private static boolean areEqual(Object a, Object b) {
    return a.hashCode() == b.hashCode() && a.equals(b);
  }

  @SuppressWarnings("unchecked") // Binders in the same place of the same form bind the same sort.
  private static <V> Object openedWith(Binder<V, ?> binder, Name<?> name) {
    return BinderNode.of(binder).openWith((Name<V>) name);
  }
}
