package dev.reduct.binding.internal;

import org.jspecify.annotations.Nullable;

/**
 * A binder whose variable is still a name in its body. One pass closes it together with the named
 * binders inside it, so that closing n nested binders does not take n passes.
 */
final class NamedBinder<V, B> extends BinderNode<V, B> {
  private final Atom<V> name;
  final Node body;
  private @Nullable PlainBinder<V, B> done;

  NamedBinder(Atom<V> name, Node body) {
    super(Summary.closed(body.filter()));
    this.name = name;
    this.body = body;
  }

  @Override
  Atom<V> label() {
    return name;
  }

  @Override
  PlainBinder<V, B> plain() {
    PlainBinder<V, B> plain = done;
    if (plain == null) {
      plain = Closing.of(this);
      done = plain;
    }
    return plain;
  }

  void closeAs(PlainBinder<V, B> plain) {
    done = plain;
  }

  boolean isClosedAlready() {
    return done != null;
  }

  @Override
  Node bodyAsHeld() {
    return body;
  }

  @Override
  Node filled(Object argument) {
    return plain().filled(argument);
  }
}
