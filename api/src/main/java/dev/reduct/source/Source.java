package dev.reduct.source;

import dev.reduct.source.internal.Decoding;
import dev.reduct.source.internal.Sizes;
import io.vavr.control.Either;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A program's text, and the name under which diagnostics mention it. */
public final class Source {
  private final String name;
  private final String text;
  private volatile int @Nullable [] lineStarts;

  private Source(String name, String text) {
    this.name = Objects.requireNonNull(name);
    this.text = Objects.requireNonNull(text);
  }

  /** Returns the source with this name, such as {@code demo.f}, and this text. */
  public static Source of(String name, String text) {
    return new Source(name, text);
  }

  /**
   * Returns the source that {@code input} holds, or {@code too-large} if that is over 64 MB.
   *
   * <p>The bytes are UTF-8 or UTF-16, with or without a byte-order mark; a stray byte is read as
   * Latin-1. Decomposed accents are composed. The stream stays open.
   */
  public static Either<Diagnostics, Source> read(String name, InputStream input)
      throws IOException {
    byte[] bytes = input.readNBytes(Sizes.SOURCE + 1);
    return bytes.length > Sizes.SOURCE
        ? Either.left(Diagnostics.of(Sizes.sourceTooLarge(name).report()))
        : Either.right(of(name, Decoding.text(bytes)));
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns the whole text. */
  public String text() {
    return text;
  }

  /** Returns the place from the char at {@code start} up to, but without, that at {@code end}. */
  public Span span(int start, int end) {
    Objects.checkFromToIndex(start, end, text.length());
    return new Span(this, start, end);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Source that && name.equals(that.name) && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, text);
  }

  @Override
  public String toString() {
    return name;
  }

  int lineAt(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  int startOfLine(int line) {
    return lineStarts()[line - 1];
  }

  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {
      starts = IntStream.rangeClosed(0, text.length()).filter(this::startsLine).toArray();
      lineStarts = starts;
    }
    return starts;
  }

  private boolean startsLine(int offset) {
    if (offset == 0) {
      return true;
    }
    char previous = text.charAt(offset - 1);
    return previous == '\n' || (previous == '\r' && !text.startsWith("\n", offset));
  }
}
