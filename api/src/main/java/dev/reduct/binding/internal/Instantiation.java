package dev.reduct.binding.internal;

/** Replaces loose indices by arguments, in a node of any size. */
final class Instantiation extends LooseWalk {
  private final Arguments arguments;
  private final boolean entersBinders;

  private Instantiation(Arguments arguments, boolean entersBinders) {
    this.arguments = arguments;
    this.entersBinders = entersBinders;
  }

  static Instantiation untilBinders(Arguments arguments) {
    return new Instantiation(arguments, false);
  }

  static Instantiation throughBinders(Arguments arguments) {
    return new Instantiation(arguments, true);
  }

  @Override
  protected Node enter(Node node) {
    if (!(node instanceof PlainBinder<?, ?> binder)) {
      return node;
    }
    if (!entersBinders) {
      return NOTHING;
    }
    binders++;
    return binder;
  }

  @Override
  protected Node leave(Node node, Node entered, Node rebuilt) {
    if (node.isVariable()) {
      return arguments.replace(node, node.range() - 1 - binders);
    }
    if (!(node instanceof PlainBinder<?, ?> binder)) {
      return rebuilt;
    }
    if (!entersBinders) {
      return binder.instantiated(arguments);
    }
    binders--;
    return rebuilt;
  }
}
