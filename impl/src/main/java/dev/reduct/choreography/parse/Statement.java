package dev.reduct.choreography.parse;

import dev.reduct.choreography.Choreography;
import dev.reduct.source.Span;
import java.util.List;

/** What a file, or a {@code let}, is a list of. A name may be {@code l.f}. */
public sealed interface Statement {
  record Value(RawPattern pattern, Raw<Choreography> subject) implements Statement {}

  record Procedure(String name, List<RawPattern> parameters, Raw<Choreography> body, Span nameSpan)
      implements Statement {}

  record Signature(String name, RawType type, Span nameSpan) implements Statement {}

  record Abbreviation(List<String> names, RawType type) implements Statement {}

  record Foreign(String name, RawType type, String hostName) implements Statement {}
}
