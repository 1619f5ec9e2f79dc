package dev.reduct.source;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A stretch of a {@link Source}. It prints as {@code FILE:LINE:COLUMN}. */
public final class Span {
  private final Source source;
  private final int start;
  private final int end;

  Span(Source source, int start, int end) {
    this.source = source;
    this.start = start;
    this.end = end;
  }

  /** Returns the source. */
  public Source source() {
    return source;
  }

  /** Returns the offset of the first char. */
  public int start() {
    return start;
  }

  /** Returns the offset after the last char. */
  public int end() {
    return end;
  }

  /** Returns the line of the start, from 1. */
  public int line() {
    return source.lineAt(start);
  }

  /** Returns the column of the start, from 1, in code points. */
  public int column() {
    return source.text().codePointCount(source.startOfLine(line()), start) + 1;
  }

  /** Returns the text that this span covers. */
  public String text() {
    return source.text().substring(start, end);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Span that
        && start == that.start
        && end == that.end
        && source.equals(that.source);
  }

  @Override
  public int hashCode() {
    return Objects.hash(source.name(), start, end);
  }

  @Override
  public String toString() {
    return source.name() + ":" + line() + ":" + column();
  }
}
