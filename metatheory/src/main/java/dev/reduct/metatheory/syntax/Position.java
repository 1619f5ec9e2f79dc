package dev.reduct.metatheory.syntax;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Opened;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A node at any depth in the syntax of any language, with the way back to the root. The binders on
 * that way are opened with fresh names.
 */
public final class Position {
  /**
   * Says where positions are. Nodes of neither kind, such as binders, are looked through.
   *
   * @param isPhrase whether a node has a position
   * @param isSkipped whether a node is left out with all its parts
   */
  public record Sorts(Predicate<Object> isPhrase, Predicate<Object> isSkipped) {}

  /** The core's terms, without those in patterns. */
  public static final Sorts TERMS =
      new Sorts(Term.class::isInstance, it -> it instanceof Type || it instanceof Pattern);

  private final Node node;
  private final Sorts sorts;
  private final @Nullable Position parent;
  private final int index;

  /** The name that the parent was opened with, if it is a binder. */
  private final @Nullable Name<?> name;

  private Position(
      Node node, Sorts sorts, @Nullable Position parent, int index, @Nullable Name<?> name) {
    this.node = node;
    this.sorts = sorts;
    this.parent = parent;
    this.index = index;
    this.name = name;
  }

  /** Returns every position of {@code root}, level by level. */
  public static List<Position> allOf(Object root, Sorts sorts) {
    return allOf(new Position((Node) root, sorts, null, 0, null));
  }

  /** Returns {@code top} and every position below it, level by level. */
  public static List<Position> allOf(Position top) {
    List<Position> all = new ArrayList<>(List.of(top));
    for (int next = 0; next < all.size(); next++) {
      all.addAll(all.get(next).children());
    }
    return all;
  }

  public static List<Position> allOf(Term root) {
    return allOf(root, TERMS);
  }

  /** Returns the number of subterms, {@code root} included. Types and patterns do not count. */
  public static int sizeOf(Term root) {
    return allOf(root).size();
  }

  public Object phrase() {
    return node;
  }

  /** Returns the phrase, which must be a term of the core. */
  public Term term() {
    return (Term) node;
  }

  public boolean isRoot() {
    return parent == null;
  }

  /** Returns the node directly above, which need be no phrase; none at the root. */
  public @Nullable Position parent() {
    return parent;
  }

  /** Returns which child of the {@link #parent} this is. */
  public int index() {
    return index;
  }

  /** Returns the names that the binders above were opened with, the innermost first. */
  public List<Name<?>> boundNames() {
    List<Name<?>> names = new ArrayList<>();
    for (Position at = this; at != null; at = at.parent) {
      if (at.name != null) {
        names.add(at.name);
      }
    }
    return names;
  }

  /** Returns the nearest positions below this one, in written order. */
  public List<Position> children() {
    List<Position> children = new ArrayList<>();
    Deque<Position> rest = new ArrayDeque<>();
    pushParts(rest);
    while (!rest.isEmpty()) {
      Position next = rest.pop();
      if (sorts.isPhrase().test(next.node)) {
        children.add(next);
      } else if (!sorts.isSkipped().test(next.node)) {
        next.pushParts(rest);
      }
    }
    return children;
  }

  /** Returns the root with {@code replacement} here. The binders above capture their own names. */
  public Object rootWith(Object replacement) {
    Node rebuilt = (Node) replacement;
    for (Position at = this; at.parent != null; at = at.parent) {
      if (at.name != null) {
        rebuilt = (Node) BinderNode.closing(at.name, rebuilt);
      } else {
        List<Node> parts = at.parent.node.children();
        parts.set(at.index, rebuilt);
        rebuilt = at.parent.node.withChildren(parts);
      }
    }
    return rebuilt;
  }

  private void pushParts(Deque<Position> stack) {
    if (node instanceof Binder<?, ?> binder) {
      Opened<?, ?> opened = binder.open();
      stack.push(new Position((Node) opened.body(), sorts, this, 0, opened.name()));
      return;
    }
    List<Node> parts = node.children();
    for (int i = parts.size() - 1; i >= 0; i--) {
      stack.push(new Position(parts.get(i), sorts, this, i, null));
    }
  }
}
