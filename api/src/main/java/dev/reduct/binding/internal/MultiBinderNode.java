package dev.reduct.binding.internal;

import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.MultiOpened;
import dev.reduct.binding.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A binder of n variables: n nested binders of one, so the last variable has the index 0. */
public final class MultiBinderNode<V, B> extends Node implements MultiBinder<V, B> {
  private final int arity;
  private final Node nested;

  private MultiBinderNode(int arity, Node nested) {
    super(Summary.of(nested));
    this.arity = arity;
    this.nested = nested;
  }

  public static <V, B> MultiBinderNode<V, B> of(MultiBinder<V, B> binder) {
    return (MultiBinderNode<V, B>) binder;
  }

  /** Returns the binder around a body in which its variables are indices already. */
  public static <V, B> MultiBinder<V, B> indexed(List<Name<V>> hints, B body) {
    Node nested = (Node) body;
    for (Name<V> hint : hints.reversed()) {
      nested = (Node) BinderNode.indexed(hint, nested);
    }
    return new MultiBinderNode<>(hints.size(), nested);
  }

  /** Returns the binder of the free {@code names} in a locally closed {@code body}. */
  public static <V, B> MultiBinder<V, B> closing(List<Name<V>> names, B body) {
    Node nested = (Node) body;
    for (Name<V> name : names.reversed()) {
      nested = (Node) BinderNode.closing(name, nested);
    }
    return new MultiBinderNode<>(names.size(), nested);
  }

  /** Returns the body, in which the last variable has the index 0. */
  public B indexedBody() {
    Node inner = nested;
    for (int i = 0; i < arity; i++) {
      inner = next(inner).plain().body;
    }
    return asBody(inner);
  }

  /** Returns the single binders, one inside the other; the body, if there are none. */
  public Node nested() {
    return nested;
  }

  /** Returns the first node under the binders: good only for its class. */
  public Node innermostAsHeld() {
    return nested instanceof BinderNode<?, ?> binder ? binder.innermostAsHeld() : nested;
  }

  @Override
  public int arity() {
    return arity;
  }

  @Override
  public List<String> hints() {
    List<String> hints = new ArrayList<>(arity);
    Node inner = nested;
    for (int i = 0; i < arity; i++) {
      BinderNode<V, ?> binder = next(inner);
      hints.add(binder.hint());
      inner = binder.bodyAsHeld();
    }
    return List.copyOf(hints);
  }

  @Override
  public B instantiate(List<? extends V> arguments) {
    if (arguments.size() != arity) {
      throw new IllegalArgumentException(
          "the binder takes " + arity + " arguments, but got " + arguments.size());
    }
    Node inner = nested;
    for (V argument : arguments) {
      inner = next(inner).filled((Node) Objects.requireNonNull(argument));
    }
    return asBody(inner);
  }

  @Override
  public MultiOpened<V, B> open() {
    return open(position -> null);
  }

  /** Opens this binder with names that have the {@linkplain Atom#meaningOf meanings} given. */
  public MultiOpened<V, B> open(IntFunction<@Nullable Object> meanings) {
    List<Name<V>> names = new ArrayList<>(arity);
    Node inner = nested;
    for (int i = 0; i < arity; i++) {
      BinderNode<V, ?> binder = next(inner);
      Name<V> name = binder.label().freshened(meanings.apply(i));
      names.add(name);
      inner = binder.filled(name);
    }
    return new MultiOpened<>(names, asBody(inner));
  }

  @Override
  public Node map(Mapper mapper) {
    Node mapped = mapper.mapped(nested);
    return mapped == nested ? this : new MultiBinderNode<>(arity, mapped);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof MultiBinderNode<?, ?> that
        && arity == that.arity
        && parts.same(nested, that.nested);
  }

  @Override
  protected int dataHash() {
    return arity;
  }

  @Override
  public String toString() {
    return BinderText.of(this, body -> body);
  }

  @SuppressWarnings("unchecked") // The first `arity` layers are binders of a V.
  private BinderNode<V, ?> next(Node layer) {
    return (BinderNode<V, ?>) layer;
  }

  @SuppressWarnings("unchecked") // What lies under them is the body.
  private B asBody(Node inner) {
    return (B) inner;
  }
}
