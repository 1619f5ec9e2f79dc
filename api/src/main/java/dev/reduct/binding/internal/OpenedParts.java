package dev.reduct.binding.internal;

import dev.reduct.binding.Name;
import dev.reduct.binding.Parts;
import dev.reduct.binding.Syntax;
import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The nearest nodes of a sort below a node, and the opened nodes on the way to them. */
public final class OpenedParts<T> extends AbstractList<T> implements Parts<T>, RandomAccess {
  /**
   * A node on the way, or a part.
   *
   * @param position among the children of the parent
   * @param name the one that a binder was opened with
   */
  private record Place(
      int number,
      @Nullable Place parent,
      int position,
      Node node,
      @Nullable Name<?> name,
      List<Node> children) {}

  private record Pending(@Nullable Place parent, int position, Node node) {}

  private final NodeBacked<T> syntax;
  private final T whole;
  private final List<Place> way = new ArrayList<>();
  private final List<Pending> parts = new ArrayList<>();

  OpenedParts(NodeBacked<T> syntax, T whole) {
    this(syntax, whole, BinderNode::freshName, SortSearch.of(syntax));
  }

  private OpenedParts(
      NodeBacked<T> syntax,
      T whole,
      Function<BinderNode<?, ?>, Name<?>> naming,
      Predicate<Node> holdsParts) {
    this.syntax = syntax;
    this.whole = whole;
    Deque<Pending> pending = new ArrayDeque<>();
    pending.push(new Pending(null, 0, syntax.shallowNodeOf(whole)));
    while (!pending.isEmpty()) {
      Pending next = pending.pop();
      if (next.parent != null && syntax.isOfSort(next.node)) {
        parts.add(next);
      } else if (next.parent == null || isDirectlyNested(next) || holdsParts.test(next.node)) {
        Place place = open(next, naming);
        for (int i = place.children.size() - 1; i >= 0; i--) {
          pending.push(new Pending(place, i, place.children.get(i)));
        }
      }
    }
  }

  /**
   * Returns the parts, with the binders opened by these fresh names, in written order.
   *
   * @param holdsParts tells, without a search, whether a node of another sort may hold any
   */
  public static <T> Parts<T> withNames(
      Syntax<T> syntax, T whole, List<Name<?>> names, Predicate<Node> holdsParts) {
    Iterator<Name<?>> rest = names.iterator();
    return new OpenedParts<>(NodeBacked.of(syntax), whole, binder -> rest.next(), holdsParts);
  }

  /** A binder that is the body of another holds what that one does, so it needs no new search. */
  private static boolean isDirectlyNested(Pending it) {
    return it.node instanceof BinderNode<?, ?> && it.parent != null && it.parent.name != null;
  }

  private Place open(Pending it, Function<BinderNode<?, ?>, Name<?>> naming) {
    Name<?> name = null;
    List<Node> children;
    if (it.node instanceof BinderNode<?, ?> binder) {
      name = naming.apply(binder);
      children = List.of(binder.filled(name));
    } else {
      children = it.node.children();
    }
    way.add(new Place(way.size(), it.parent, it.position, it.node, name, children));
    return way.getLast();
  }

  @Override
  public T get(int position) {
    return syntax.valueOf(parts.get(position).node);
  }

  @Override
  public int size() {
    return parts.size();
  }

  @Override
  public List<Name<?>> boundIn(int position) {
    List<Name<?>> names = new ArrayList<>();
    for (Place it = parts.get(position).parent; it != null; it = it.parent) {
      if (it.name != null) {
        names.add(it.name);
      }
    }
    return List.copyOf(names.reversed());
  }

  @Override
  public T rebuild(List<? extends T> replacements) {
    if (replacements.size() != size()) {
      throw new IllegalArgumentException(
          "there are %d parts, but %d replacements".formatted(size(), replacements.size()));
    }
    Changes changes = new Changes();
    int position = 0;
    for (T replacement : replacements) {
      Pending part = parts.get(position);
      if (Objects.requireNonNull(replacement, "a part cannot be null") != get(position++)) {
        changes.put(part.parent, part.position, syntax.lazyNodeOf(replacement));
      }
    }
    try {
      return wholeWith(changes);
    } catch (ClassCastException misfit) {
      throw new IllegalArgumentException(
          "a replacement has a form that cannot stand there", misfit);
    }
  }

  private T wholeWith(Changes changes) {
    // A parent comes before its children, so each is rebuilt after them.
    for (Place place : way.reversed()) {
      List<Node> children = changes.childrenOf.get(place.number);
      if (children != null) {
        Node rebuilt = rebuilt(place, children);
        if (place.parent == null) {
          return syntax.valueOf(rebuilt);
        }
        changes.put(place.parent, place.position, rebuilt);
      }
    }
    return whole;
  }

  private static Node rebuilt(Place place, List<Node> children) {
    if (place.name != null) {
      return (Node) BinderNode.closing(place.name, children.getFirst());
    }
    return place.node.withChildren(children);
  }

  /** The children of the places below which something has changed, by their numbers. */
  private static final class Changes {
    final Map<Integer, List<Node>> childrenOf = new HashMap<>();

    void put(@Nullable Place parent, int position, Node child) {
      Place place = Objects.requireNonNull(parent);
      childrenOf
          .computeIfAbsent(place.number, unused -> new ArrayList<>(place.children))
          .set(position, child);
    }
  }
}
