package dev.reduct.derivation.internal;

/** A package can be exported only once it has a class. */
final class Anchor {
  private Anchor() {}
}
