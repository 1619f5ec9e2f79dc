package dev.reduct.core.scope;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.core.Type;
import dev.reduct.core.internal.AllTypeNode;
import dev.reduct.core.internal.CommonTypes;
import java.util.List;
import java.util.function.Predicate;

/** Type schemes: types that start with unbounded quantifiers. */
public final class Schemes {
  private Schemes() {}

  /**
   * Quantifies over those free names that nothing declares and that are {@code wanted}, in order.
   */
  public static Type overWrittenNames(Type type, Predicate<Name<Type>> wanted) {
    Type scheme = type;
    for (Name<?> free : List.copyOf(type.freeNames()).reversed()) {
      Name<Type> name = Name.of(Type.class, free.text());
      if (name.equals(free) && wanted.test(name)) {
        scheme = new AllTypeNode(CommonTypes.TOP, BinderNode.closing(name, scheme));
      }
    }
    return scheme;
  }

  /** Returns the name at this position of A, B, ..., Z, A1, B1, ... */
  public static String letter(int position) {
    return (char) ('A' + position % 26) + (position < 26 ? "" : Integer.toString(position / 26));
  }
}
