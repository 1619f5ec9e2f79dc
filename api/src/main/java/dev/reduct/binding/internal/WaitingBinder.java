package dev.reduct.binding.internal;

import org.jspecify.annotations.Nullable;

/**
 * A binder at which an instantiation waits: the arguments stand for its loose indices. The next
 * instantiation joins them, so the body is walked once, and only if it is used.
 */
final class WaitingBinder<V, B> extends BinderNode<V, B> {
  final PlainBinder<V, B> origin;
  final Arguments arguments;
  private @Nullable PlainBinder<V, B> done;

  WaitingBinder(PlainBinder<V, B> origin, Arguments arguments) {
    super(Summary.closed(origin.filter() | arguments.filter));
    this.origin = origin;
    this.arguments = arguments;
  }

  @Override
  Atom<V> label() {
    return origin.label();
  }

  @Override
  PlainBinder<V, B> plain() {
    PlainBinder<V, B> plain = done;
    if (plain == null) {
      plain = Instantiation.throughBinders(arguments).apply(origin);
      done = plain;
    }
    return plain;
  }

  @Override
  Node bodyAsHeld() {
    return origin.body;
  }

  @Override
  Node filled(Object argument) {
    return new Arguments(argument, arguments).fill(origin.body);
  }
}
