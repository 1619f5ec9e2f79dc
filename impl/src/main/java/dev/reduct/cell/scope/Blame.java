package dev.reduct.cell.scope;

import dev.reduct.cell.internal.print.PhraseWriter;
import dev.reduct.source.Span;
import dev.reduct.source.internal.PlacedNode;
import dev.reduct.source.internal.Report;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Points a diagnostic at a piece of syntax. */
public final class Blame {
  /** Orders spans by position. Phrases built in Java have none, and come first. */
  public static final Comparator<@Nullable Span> TEXT_ORDER =
      Comparator.comparingInt(span -> span == null ? -1 : span.start());

  private Blame() {}

  /** Returns a report at the place of {@code phrase}, or one that shows it if it has none. */
  public static Report at(Object phrase, String kind, String message) {
    Span span = PlacedNode.spanOf(phrase);
    Report report = Report.of(kind, span, message);
    return span == null ? report.withSubject(PhraseWriter.excerpt(phrase)) : report;
  }
}
