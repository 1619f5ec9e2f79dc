package dev.reduct.ott.read;

import dev.reduct.source.Span;

/** A token of a definition, without its quotes. */
public record Word(String text, Span place) {
  /** Tells whether this is {@code keyword}, which quotes would have made an ordinary word. */
  public boolean is(String keyword) {
    return text.equals(keyword) && place.end() - place.start() == keyword.length();
  }

  @Override
  public String toString() {
    return text;
  }
}
