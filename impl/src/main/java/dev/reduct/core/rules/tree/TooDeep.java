package dev.reduct.core.rules.tree;

/** Ends work on trees that needs a larger stack than it was given. */
public final class TooDeep extends RuntimeException {
  public TooDeep() {
    super(null, null, false, false);
  }
}
