package dev.reduct.binding.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Syntax;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The syntax of a sort whose values are all {@link Node}s. */
public final class NodeSyntax<T> implements Syntax<T> {
  private final Class<T> sort;
  private final Function<Name<T>, T> variable;

  public NodeSyntax(Class<T> sort, Function<Name<T>, T> variable) {
    this.sort = sort;
    this.variable = variable;
  }

  @Override
  public Class<T> sort() {
    return sort;
  }

  @Override
  public T variable(Name<T> name) {
    return variable.apply(Atom.ofSort(sort, name));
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
  public Set<Name<?>> freeNames(T target) {
    return FreeNames.of(target);
  }

  @Override
  public boolean mentions(T target, Name<?> name) {
    return FreeNames.contains(target, name);
  }

  @Override
  public T rewrite(T target, UnaryOperator<T> rule) {
    return new Rewriting(
            part -> sort.isInstance(part) ? (Node) Rewriting.ruled(rule, sort.cast(part)) : part)
        .apply(target);
  }

  @Override
  public boolean equivalent(T left, T right) {
    return left.equals(right);
  }
}
