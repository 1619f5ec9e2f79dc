package dev.reduct.binding.internal;

import dev.reduct.binding.Name;
import dev.reduct.binding.Parts;
import dev.reduct.binding.Syntax;
import dev.reduct.binding.internal.derived.DerivedSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** The operations of every syntax, written once on the nodes that stand for its values. */
public abstract sealed class NodeBacked<T> implements Syntax<T> permits NodeSyntax, DerivedSyntax {
  private final Class<T> sort;

  protected NodeBacked(Class<T> sort) {
    this.sort = sort;
  }

  public static <T> NodeBacked<T> of(Syntax<T> syntax) {
    return (NodeBacked<T>) syntax;
  }

  public abstract Node nodeOf(Object value);

  /** Returns the value of a locally closed node of this sort. */
  public abstract T valueOf(Node node);

  public abstract boolean isOfSort(Node node);

  /** Returns a value equal to {@code value} that is no part of any other, if there can be one. */
  public abstract T copyOf(T value);

  /** Does as {@link #nodeOf}, in constant time. */
  protected Node lazyNodeOf(T value) {
    return nodeOf(value);
  }

  /** Does as {@link #nodeOf}, and leaves the parts of this sort unread. */
  protected Node shallowNodeOf(T value) {
    return nodeOf(value);
  }

  /** Returns a user's rule as one on nodes, for one job. It keeps those of other sorts. */
  protected abstract UnaryOperator<Node> onNodes(UnaryOperator<T> rule);

  protected static <T> T ruled(UnaryOperator<T> rule, T part) {
    return Objects.requireNonNull(rule.apply(part), "return the argument to keep it, not null");
  }

  @Override
  public final Class<T> sort() {
    return sort;
  }

  @Override
  public final Set<Name<?>> freeNames(T target) {
    return FreeNames.of(nodeOf(target));
  }

  @Override
  public final boolean mentions(T target, Name<?> name) {
    return FreeNames.contains(nodeOf(target), name);
  }

  @Override
  public final boolean equivalent(T left, T right) {
    return left == right || nodeOf(left).equals(nodeOf(right));
  }

  @Override
  public final T rewrite(T target, UnaryOperator<T> rule) {
    return valueOf(new Rewriting(onNodes(rule)).apply(nodeOf(target)));
  }

  @Override
  public final T rewriteTopDown(T target, UnaryOperator<T> rule) {
    return valueOf(Rewriting.topDown(onNodes(rule)).apply(nodeOf(target)));
  }

  @Override
  public final <R> R fold(T target, BiFunction<? super T, List<R>, ? extends R> combine) {
    return new Folding<T, R>(this, combine).resultOf(nodeOf(target));
  }

  @Override
  public final Parts<T> parts(T target) {
    return new OpenedParts<>(this, Objects.requireNonNull(target));
  }

  @Override
  public final T at(T target, List<Integer> path) {
    return path.isEmpty() ? target : along(target, path).getLast().get(path.getLast());
  }

  @Override
  public final T updateAt(T target, List<Integer> path, UnaryOperator<T> update) {
    return updateAt(target, path, update, name -> {});
  }

  /** Does the same, and tells {@code opened} each name that a binder on the way is opened with. */
  public final T updateAt(
      T target, List<Integer> path, UnaryOperator<T> update, Consumer<Name<?>> opened) {
    List<Integer> positions = List.copyOf(path);
    List<Parts<T>> way = along(target, positions);
    T result = ruled(update, way.isEmpty() ? target : way.getLast().get(positions.getLast()));
    for (int i = way.size() - 1; i >= 0; i--) {
      way.get(i).boundIn(positions.get(i)).forEach(opened);
      List<T> parts = new ArrayList<>(way.get(i));
      parts.set(positions.get(i), result);
      result = way.get(i).rebuild(parts);
    }
    return result;
  }

  /** Returns the parts of each value that the path goes into. */
  private List<Parts<T>> along(T target, List<Integer> path) {
    List<Parts<T>> way = new ArrayList<>();
    T focus = target;
    for (int position : path) {
      Parts<T> parts = parts(focus);
      if (position < 0 || position >= parts.size()) {
        throw new IllegalArgumentException(
            "the path has %d at its index %d, but there are %d parts there"
                .formatted(position, way.size(), parts.size()));
      }
      way.add(parts);
      focus = parts.get(position);
    }
    return way;
  }
}
