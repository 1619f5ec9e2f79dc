package dev.reduct.binding.internal;

import dev.reduct.binding.Opened;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Applies a rule to every part of one sort, from the leaves up. The rule sees no index. */
final class Rewriting<T> extends Traversal {
  private final Class<T> sort;
  private final UnaryOperator<T> rule;

  Rewriting(Class<T> sort, UnaryOperator<T> rule) {
    this.sort = sort;
    this.rule = rule;
  }

  @Override
  protected boolean affects(Node node) {
    return true;
  }

  @Override
  protected Node visit(Node node) {
    if (node instanceof BinderNode<?, ?> binder) {
      return under(binder);
    }
    Node rebuilt = node.map(this);
    if (!sort.isInstance(rebuilt)) {
      return rebuilt;
    }
    T rewritten = rule.apply(sort.cast(rebuilt));
    return (Node) Objects.requireNonNull(rewritten, "return the argument to keep it, not null");
  }

  private <V, B> Node under(BinderNode<V, B> binder) {
    Opened<V, B> opened = binder.open();
    B body = apply(opened.body());
    return body == opened.body() ? binder : (Node) BinderNode.closing(opened.name(), body);
  }
}
