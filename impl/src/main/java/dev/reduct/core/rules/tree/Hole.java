package dev.reduct.core.rules.tree;

import org.jspecify.annotations.Nullable;

/** A tree that a search has yet to find. The search may fill it, and empty it again. */
public non-sealed class Hole implements Tree {
  private final Sort sort;
  private @Nullable Tree content;

  public Hole(Sort sort) {
    this.sort = sort;
  }

  public Sort sort() {
    return sort;
  }

  public boolean isEmpty() {
    return content == null;
  }

  public void fill(@Nullable Tree tree) {
    content = tree;
  }

  @Override
  public Head head() {
    throw new IllegalStateException("a hole has no constructor");
  }

  @Override
  public Tree resolved() {
    Tree tree = this;
    while (tree instanceof Hole hole && hole.content != null) {
      tree = hole.content;
    }
    return tree;
  }

  @Override
  public boolean isGround() {
    return false;
  }
}
