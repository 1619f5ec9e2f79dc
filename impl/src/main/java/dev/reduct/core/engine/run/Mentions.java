package dev.reduct.core.engine.run;

import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Walk;
import dev.reduct.core.Term;
import dev.reduct.core.internal.TypeNode;
import java.util.function.Consumer;

/** Finds what terms mention, such as locations, at any depth and with any sharing. */
public final class Mentions extends Walk {
  private final Consumer<Node> visitor;
  private final boolean entersTypes;

  /** Makes a walk that shows {@code visitor} each node before its parts. Types are left out. */
  public Mentions(Consumer<Node> visitor) {
    this(visitor, false);
  }

  public Mentions(Consumer<Node> visitor, boolean entersTypes) {
    this.visitor = visitor;
    this.entersTypes = entersTypes;
  }

  public void in(Term term) {
    apply(term);
  }

  @Override
  protected boolean affects(Node node) {
    return entersTypes || !(node instanceof TypeNode);
  }

  @Override
  protected Node enter(Node node) {
    visitor.accept(node);
    return node;
  }
}
