package dev.reduct.core.typing;

import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.print.Style;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Report;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where an error is: a stretch of the source or, for what was built in Java, its text. */
record Place(@Nullable Span span, Supplier<String> text) {
  private static final Style BRIEF = Style.LIBRARY.abridgedTo(300);

  static Place of(Term term) {
    return new Place(term.span().getOrNull(), () -> show(term));
  }

  static Place of(Pattern pattern) {
    return new Place(pattern.span().getOrNull(), () -> show(pattern));
  }

  Report report(String kind, String message) {
    Report report = Report.of(kind, span, message);
    return span == null ? report.withSubject(text.get()) : report;
  }

  static String show(Term term) {
    return BRIEF.text(Resolution.forDisplay().apply(term));
  }

  static String show(Type type) {
    return BRIEF.text(Resolution.forDisplay().apply(type));
  }

  static String show(Pattern pattern) {
    return BRIEF.text(pattern);
  }
}
