package dev.reduct.derivation;

/** A package can be exported only once it has a class. */
final class Anchor {
  private Anchor() {}
}
