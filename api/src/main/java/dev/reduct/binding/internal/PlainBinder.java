package dev.reduct.binding.internal;

/** The textbook binder: a body in which the bound variable is the index 0. */
final class PlainBinder<V, B> extends BinderNode<V, B> {
  private final Atom<V> label;
  final Node body;

  PlainBinder(Atom<V> label, Node body) {
    super(Summary.under(body));
    this.label = label;
    this.body = body;
  }

  @Override
  Atom<V> label() {
    return label;
  }

  @Override
  PlainBinder<V, B> plain() {
    return this;
  }

  @Override
  Node bodyAsHeld() {
    return body;
  }

  @Override
  protected WaitingBinder<V, B> instantiated(Arguments arguments) {
    return new WaitingBinder<>(this, arguments);
  }

  @Override
  Node filled(Object argument) {
    return body.isLocallyClosed() ? body : Arguments.NONE.taking(argument).fill(body);
  }
}
