package dev.reduct.core.internal;

/** The text behind {@code toString}. */
final class Printing {
  private Printing() {}

  static String of(Object node) {
    return node.getClass().getSimpleName();
  }
}
