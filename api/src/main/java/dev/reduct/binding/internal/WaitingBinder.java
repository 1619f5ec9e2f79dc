package dev.reduct.binding.internal;

/**
 * A binder at which an instantiation waits: the arguments stand for its loose indices. The next
 * instantiation joins them, so the body is walked once, and only if it is used.
 */
final class WaitingBinder<V, B> extends BinderNode<V, B> {
  private record Done<V, B>(Arguments arguments, PlainBinder<V, B> plain) {}

  final PlainBinder<V, B> origin;

  /** The {@link Arguments}, or a {@link Done}. With one field for both, a binder is 32 bytes. */
  private Object state;

  WaitingBinder(PlainBinder<V, B> origin, Arguments arguments) {
    super(Summary.closed(origin.filter() | arguments.filter));
    this.origin = origin;
    this.state = arguments;
  }

  Arguments arguments() {
    Object now = state;
    return now instanceof Arguments arguments ? arguments : ((Done<?, ?>) now).arguments;
  }

  /** Lets go of the arguments, given others that agree with them on every index that is used. */
  void keepOnly(Arguments used) {
    state = state instanceof Done<?, ?> done ? new Done<>(used, done.plain) : used;
  }

  @Override
  Atom<V> label() {
    return origin.label();
  }

  @Override
  @SuppressWarnings("unchecked") // Only this method makes the plain binder of a Done.
  PlainBinder<V, B> plain() {
    if (state instanceof Done<?, ?> done) {
      return (PlainBinder<V, B>) done.plain;
    }
    Arguments arguments = arguments();
    PlainBinder<V, B> plain = Instantiation.throughBinders(arguments).apply(origin);
    state = new Done<>(arguments, plain);
    return plain;
  }

  @Override
  Node bodyAsHeld() {
    return origin.body;
  }

  @Override
  Node filled(Object argument) {
    return arguments().taking(argument).fill(origin.body);
  }
}
