package dev.reduct.choreography.parse;

import dev.reduct.choreography.Role;
import dev.reduct.source.Span;

/** A pattern P, or a local one Q, which has no {@link At}. */
public sealed interface RawPattern {
  Span span();

  record Bind(String name, Span span) implements RawPattern {}

  record Wildcard(Span span) implements RawPattern {}

  record Unit(Span span) implements RawPattern {}

  record Pair(RawPattern first, RawPattern second, Span span) implements RawPattern {}

  record Annotated(RawPattern pattern, RawType type, Span span) implements RawPattern {}

  record At(Role location, RawPattern pattern, Span span) implements RawPattern {}
}
