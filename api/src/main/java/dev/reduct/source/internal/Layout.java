package dev.reduct.source.internal;

import dev.reduct.source.Span;
import java.util.StringJoiner;

/** Lays out a report: the first line, each place with its text underlined, then the notes. */
final class Layout {
  private static final int MOST_BEFORE = 60;
  private static final int MOST_FROM_START = 100;
  private static final String CUT = "...";

  private final Report report;
  private final int gutter;
  private final StringJoiner lines = new StringJoiner("\n");

  Layout(Report report) {
    this.report = report;
    this.gutter =
        report
            .remarks()
            .map(Report.Remark::span)
            .appendAll(report.span())
            .map(span -> Integer.toString(span.line()).length())
            .max()
            .getOrElse(1);
  }

  String text() {
    String place = report.span().map(span -> span + ": ").getOrElse("");
    lines.add(
        place
            + (report.isWarning() ? "warning[" : "error[")
            + report.kind()
            + "]: "
            + visible(report.message()));
    if (report.span().isDefined()) {
      excerpt(report.span().get(), "^", report.label());
    } else {
      report.subject().forEach(this::builtTerm);
    }
    report.remarks().forEach(this::remark);
    report.notes().forEach(note -> note("note", note));
    report.rule().forEach(rule -> note("rule", rule));
    report.help().forEach(help -> note("help", help));
    return lines.toString();
  }

  private void remark(Report.Remark remark) {
    Span span = remark.span();
    if (report.span().exists(main -> !main.source().name().equals(span.source().name()))) {
      lines.add(" ".repeat(gutter) + "--> " + span);
    }
    excerpt(span, "-", remark.label());
  }

  private void excerpt(Span span, String mark, String label) {
    String text = span.source().text();
    int from = span.start();
    while (from > 0 && !isBreak(text.charAt(from - 1)) && span.start() - from < MOST_BEFORE) {
      from = text.offsetByCodePoints(from, -1);
    }
    int to = span.start();
    while (to < text.length() && !isBreak(text.charAt(to)) && to - span.start() < MOST_FROM_START) {
      to = text.offsetByCodePoints(to, 1);
    }
    String opening = from > 0 && !isBreak(text.charAt(from - 1)) ? CUT : "";
    String closing = to < text.length() && !isBreak(text.charAt(to)) ? CUT : "";
    int indent = opening.length() + text.codePointCount(from, span.start());
    int width = text.codePointCount(span.start(), Math.min(span.end(), to));

    row("", "");
    row(Integer.toString(span.line()), opening + text.substring(from, to) + closing);
    row("", " ".repeat(indent) + mark.repeat(Math.max(1, width)) + " " + label);
  }

  private void builtTerm(String subject) {
    row("", "");
    row("", subject);
    row("", "^".repeat(subject.codePointCount(0, subject.length())) + " " + report.label());
  }

  private void row(String number, String content) {
    String margin = " ".repeat(gutter - number.length()) + number;
    lines.add((margin + " | " + visible(content)).stripTrailing());
  }

  private void note(String heading, String text) {
    lines.add(" ".repeat(gutter) + " = " + heading + ": " + visible(text));
  }

  private static boolean isBreak(char c) {
    return c == '\n' || c == '\r';
  }

  /** Replaces control characters, which would move the cursor and misalign the underline. */
  private static String visible(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
