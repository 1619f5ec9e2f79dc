package dev.reduct.binding.internal;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A walk over all parts that opens each binder with a fresh name, and so meets no index. */
abstract class OpeningWalk extends Walk {
  private record Place(Arguments around, Class<?> sort, String hint) {}

  private record Opening(Atom<?> name, Arguments arguments) {}

  private final Map<Place, Opening> openings = new HashMap<>();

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
