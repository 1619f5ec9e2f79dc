package dev.reduct.ott.parse;

import dev.reduct.source.Span;
import org.jspecify.annotations.Nullable;
/** The best reading of a phrase, and its smallest part that can be read as well in another way. */
public record Parsed(Tree tree, @Nullable Ambiguity ambiguity) {
  public record Ambiguity(Tree one, Tree other, Span place) {}
}
