package dev.reduct.binding.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Applies a rule to every part but the binders, from the leaves up. The rule sees no index. */
public final class Rewriting extends Walk {
  private record Place(Arguments around, Class<?> sort, String hint) {}

  private record Opening(Atom<?> name, Arguments arguments) {}

  private final Map<Place, Opening> openings = new HashMap<>();
  private final UnaryOperator<Node> rule;

  public Rewriting(UnaryOperator<Node> rule) {
    this.rule = rule;
  }

  /** Returns what a user's rule makes of {@code part}. */
  public static <T> T ruled(UnaryOperator<T> rule, T part) {
    return Objects.requireNonNull(rule.apply(part), "return the argument to keep it, not null");
  }

  @Override
  protected boolean affects(Node node) {
    return true;
  }

  @Override
  protected boolean hasPassingParts(Node node) {
    return node instanceof BinderNode<?, ?>;
  }

  // Opening makes a waiting binder for each path to a shared one, so remember what they share.
  @Override
  protected Node key(Node node) {
    return node instanceof WaitingBinder<?, ?> waiting ? waiting.origin : node;
  }

  @Override
  protected @Nullable Object scope(Node node) {
    return node instanceof WaitingBinder<?, ?> waiting ? waiting.arguments() : null;
  }

  @Override
  protected Node enter(Node node) {
    if (!(node instanceof BinderNode<?, ?> binder)) {
      return node;
    }
    if (binder instanceof WaitingBinder<?, ?> waiting && memo.isLargeWalk()) {
      Opening opening = openingOf(waiting);
      return new PlainBinder<>(opening.name, opening.arguments.fill(waiting.origin.body));
    }
    Atom<?> name = binder.label().freshened();
    return new PlainBinder<>(name, binder.filled(name));
  }

  @Override
  protected Node leave(Node node, Node entered, Node rebuilt) {
    if (rebuilt instanceof PlainBinder<?, ?> opened) {
      return opened == entered ? node : (Node) BinderNode.closing(opened.label(), opened.body);
    }
    return rule.apply(rebuilt);
  }

  /** Gives like binders side by side one name, so that what their bodies share stays shared. */
  private Opening openingOf(WaitingBinder<?, ?> binder) {
    return openings.computeIfAbsent(
        new Place(binder.arguments(), binder.label().sort(), binder.hint()),
        place -> {
          Atom<?> name = binder.label().freshened();
          return new Opening(name, new Arguments(name, place.around));
        });
  }
}
