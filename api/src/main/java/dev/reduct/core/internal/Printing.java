package dev.reduct.core.internal;

import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.print.Line;
import dev.reduct.core.internal.print.Style;

/** The text behind {@code toString}, which is cut short where a printer would give up. */
final class Printing {
  private static final Style STYLE = Style.LIBRARY.abridgedTo(Style.MOST_CHARACTERS);

  private Printing() {}

  static String of(Term term) {
    return STYLE.term(term);
  }

  static String of(Type type) {
    return STYLE.type(type);
  }

  static String of(Pattern pattern) {
    return new Line(STYLE).pattern(pattern).finish();
  }

  static String of(Term.Arm arm) {
    return new Line(STYLE).arm(arm).finish();
  }
}
