package dev.reduct.core.internal;

import dev.reduct.core.internal.print.Style;

/** The text behind {@code toString}, which is cut short where a printer would give up. */
final class Printing {
  private static final Style STYLE = Style.LIBRARY.abridged();

  private Printing() {}

  static String of(Object syntax) {
    return STYLE.text(syntax);
  }
}
