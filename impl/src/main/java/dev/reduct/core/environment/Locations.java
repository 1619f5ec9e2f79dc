package dev.reduct.core.environment;

import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Traversal;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import java.util.function.IntConsumer;

/** Visits the locations in terms. */
final class Locations extends Traversal {
  private final IntConsumer onLocation;

  Locations(IntConsumer onLocation) {
    this.onLocation = onLocation;
  }

  void in(Term term) {
    apply(term);
  }

  @Override
  protected boolean affects(Node node) {
    return !(node instanceof Type);
  }

  @Override
  protected Node visit(Node node) {
    if (node instanceof Term.Loc location) {
      onLocation.accept(location.index());
    }
    return node.map(this);
  }
}
