package dev.reduct.binding.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Applies a rule to every part of one sort, from the leaves up. The rule sees no index. */
final class Rewriting<T> extends Walk {
  private record Place(Arguments around, Class<?> sort, String hint) {}

  private record Opening(Atom<?> name, Arguments arguments) {}

  private final Map<Place, Opening> openings = new HashMap<>();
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
    if (!sort.isInstance(rebuilt)) {
      return rebuilt;
    }
    T rewritten = rule.apply(sort.cast(rebuilt));
    return (Node) Objects.requireNonNull(rewritten, "return the argument to keep it, not null");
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
