package dev.reduct.core.internal.print;

/** A package can be exported only once it has a class. */
final class Anchor {
  private Anchor() {}
}
