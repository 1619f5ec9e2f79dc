package dev.reduct.lex;

import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.source.internal.Suggestions;
import java.util.List;

/** What the parser of any language may have to say. */
public final class ReadErrors {
  private static final int LONGEST_QUOTE = 40;

  private ReadErrors() {}

  public static Rejection syntax(Span place, String problem) {
    return new Rejection(Report.of("syntax", place, problem));
  }

  static Rejection unexpected(Span found, String wanted) {
    String message = "expected " + wanted + ", but found " + quoted(found);
    return new Rejection(Report.of("syntax", found, message).withLabel("expected " + wanted));
  }

  static Rejection endsEarly(Span last, String wanted) {
    String message = "expected " + wanted + ", but the text ends";
    Report report = Report.of("syntax", last, message);
    return new Rejection(report.withLabel("expected " + wanted + " after this"));
  }

  /** Says that no {@code thing}, such as a variable, has this name. */
  public static Rejection unbound(Span name, String thing) {
    return unbound(name, thing, List.of());
  }

  /** Says that no {@code thing} has this name, and which of the {@code known} may be meant. */
  public static Rejection unbound(Span name, String thing, Iterable<String> known) {
    String message = "there is no " + thing + " " + quoted(name) + " here";
    Report report = Report.of("unbound", name, message).withLabel("nothing binds this");
    return new Rejection(Suggestions.suggesting(report, name.text(), known));
  }

  /** Returns {@code error}, with the one of {@code words} that {@code suspect} may be meant as. */
  public static Rejection suggesting(Rejection error, Token suspect, Iterable<String> words) {
    return suspect.isName()
        ? new Rejection(Suggestions.suggesting(error.report(), suspect.text(), words))
        : error;
  }

  public static Rejection duplicateLabel(String label, Span again, Span first) {
    return twice("duplicate-label", "the label `" + label + "` occurs twice", again, first);
  }

  public static Rejection duplicateName(String name, Span again, Span first) {
    return twice("duplicate-name", "`" + name + "` is bound twice at once", again, first);
  }

  /** Returns the user's own text, cut short if it is long. */
  public static String quoted(Span place) {
    String text = place.text();
    boolean isLong = text.codePointCount(0, text.length()) > LONGEST_QUOTE;
    String shown = isLong ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) : text;
    return "`" + shown + (isLong ? "...`" : "`");
  }

  private static Rejection twice(String kind, String message, Span again, Span first) {
    Report report = Report.of(kind, again, message);
    return new Rejection(report.withLabel("again here").withLabel(first, "first here"));
  }
}
