package dev.reduct.binding.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Syntax;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The syntax of a sort whose values are all {@link Node}s. */
public final class NodeSyntax<T> extends NodeBacked<T> {
  private final Function<Name<T>, T> variable;

  public NodeSyntax(Class<T> sort, Function<Name<T>, T> variable) {
    super(sort);
    this.variable = variable;
  }

  /** Returns the syntax of a sort that has no variables of its own. */
  public static <T> Syntax<T> withoutVariables(Class<T> sort) {
    return new NodeSyntax<>(
        sort,
        name -> {
          throw new UnsupportedOperationException(
              "no variable stands for a " + sort.getSimpleName());
        });
  }

  @Override
  public T variable(Name<T> name) {
    return variable.apply(Atom.ofSort(sort(), name));
  }

  @Override
  public <V> Binder<V, T> close(Name<V> name, T body) {
    return BinderNode.closing(name, body);
  }

  @Override
  public <V, W> Binder<V, Binder<W, T>> close(Name<V> name, Binder<W, T> body) {
    return BinderNode.closing(name, body);
  }

  @Override
  public <V> MultiBinder<V, T> close(List<Name<V>> names, T body) {
    return MultiBinderNode.closing(names, body);
  }

  @Override
  public <V> T substitute(T target, Map<Name<V>, ? extends V> replacements) {
    Substitution substitution = new Substitution();
    replacements.forEach(substitution::with);
    return substitution.apply(target);
  }

  @Override
  public Node nodeOf(Object value) {
    return (Node) Objects.requireNonNull(value);
  }

  @Override
  public T valueOf(Node node) {
    return sort().cast(node);
  }

  @Override
  public T copyOf(T value) {
    return valueOf(nodeOf(value).copy());
  }

  @Override
  public boolean isOfSort(Node node) {
    return sort().isInstance(node);
  }

  @Override
  protected UnaryOperator<Node> onNodes(UnaryOperator<T> rule) {
    return part -> isOfSort(part) ? (Node) ruled(rule, valueOf(part)) : part;
  }
}
