package dev.reduct.rules;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.signature.Sort;
import org.jspecify.annotations.Nullable;

/** A tree that a search has yet to find. It is never under a closed binder. */
public final class Unknown extends Node {
  record Waiting(Search.Suspension suspension, @Nullable Waiting earlier) {}

  final Sort sort;
  @Nullable Node value;
  @Nullable Waiting waiting;

  public Unknown(Sort sort) {
    super(Summary.placeholder());
    this.sort = sort;
  }

  /** Returns {@code node}, or what it has been found to be. */
  public static Node follow(Node node) {
    Node at = node;
    while (at instanceof Unknown unknown && unknown.value != null) {
      at = unknown.value;
    }
    return at;
  }

  public Sort sort() {
    return sort;
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return this == other;
  }
}
