package dev.reduct.metatheory.syntax;

import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;

/** The immediate parts of any piece of syntax, binders and arms among them. */
public final class Nodes {
  private Nodes() {}

  /**
   * Returns the parts in written order. {@code node} is no binder, whose body has loose indices.
   */
  public static List<Object> parts(Object node) {
    List<Object> parts = new ArrayList<>();
    map(
        node,
        part -> {
          parts.add(part);
          return part;
        });
    return parts;
  }

  /** Returns {@code node} with these parts, which are of the sorts of its own. */
  public static <T> T withParts(T node, List<?> parts) {
    Iterator<?> next = parts.iterator();
    return map(node, part -> next.next());
  }

  @SuppressWarnings("unchecked") // A node is mapped to one of its own sort.
  private static <T> T map(T node, UnaryOperator<Object> function) {
    return (T)
        ((Node) node)
            .map(
                new Mapper() {
                  @Override
                  protected Node mapped(Node part) {
                    return (Node) function.apply(part);
                  }
                });
  }
}
