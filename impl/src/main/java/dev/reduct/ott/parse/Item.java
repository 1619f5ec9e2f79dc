package dev.reduct.ott.parse;

import org.jspecify.annotations.Nullable;

/** A rule that has been read as far as its dot, with each way in which that can be done. */
final class Item {
  /** One way: the item before the last piece, and that piece, which is an item or a token. */
  record Link(Item before, Object piece, @Nullable Link other) {}

  final Rewrite rule;
  final int dot;
  final Chart.Column origin;
  final long edge;
  int end;
  @Nullable Link links;

  // What the forest has found out.
  int penalty = Forest.UNSEEN;
  @Nullable Link best;
  @Nullable Tree tree;

  Item(Rewrite rule, int dot, Chart.Column origin, long edge) {
    this.rule = rule;
    this.dot = dot;
    this.origin = origin;
    this.edge = edge;
  }

  boolean isComplete() {
    return dot == rule.places.size();
  }

  Rewrite.Place next() {
    return rule.places.get(dot);
  }
}
