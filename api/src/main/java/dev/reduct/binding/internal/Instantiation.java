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
    return waitsAt(node) ? NOTHING : super.enter(node);
  }

  @Override
  protected Node leave(Node node, Node entered, Node rebuilt) {
    return waitsAt(node) ? node.instantiated(arguments) : super.leave(node, entered, rebuilt);
  }

  @Override
  protected Node replaced(Node variable, int index) {
    return arguments.replace(variable, index);
  }

  private boolean waitsAt(Node node) {
    return !entersBinders && node instanceof PlainBinder<?, ?>;
  }
}
