package dev.reduct.choreography.parse;

import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.Role;
import dev.reduct.source.Span;
import java.util.List;

/** A type as it is written. Whether it is a t or a τ depends on where it stands. */
public sealed interface RawType {
  Span span();

  record Base(LocalType type, Span span) implements RawType {}

  /** The payload of a bare constructor: a unit, which in a choreography every location has. */
  record Bare(Span span) implements RawType {}

  record Named(String name, Span span) implements RawType {}

  record At(Role location, RawType type, Span span) implements RawType {}

  record ListOf(RawType element, Span span) implements RawType {}

  record Product(RawType first, RawType second, Span span) implements RawType {}

  record Sum(RawType left, RawType right, Span span) implements RawType {}

  record Arrow(RawType parameter, List<Role> others, RawType result, Span span)
      implements RawType {}
}
