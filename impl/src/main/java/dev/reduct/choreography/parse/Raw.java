package dev.reduct.choreography.parse;

import dev.reduct.choreography.Role;
import dev.reduct.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A choreography as it is written. The place of a send is its arrow. */
public sealed interface Raw {
  Span span();

  record Unit(Span span) implements Raw {}

  /** The value of a {@link RawType.Bare}. */
  record Bare(Span span) implements Raw {}

  record Var(String name, Span span) implements Raw {}

  record Done(Role location, RawLocal expression, Span span) implements Raw {}

  record Send(@Nullable Role sender, Raw subject, Role receiver, Span span) implements Raw {}

  record Sync(Role sender, String label, List<Role> receivers, Raw next, Span span)
      implements Raw {}

  record If(Raw condition, Raw thenBranch, Raw elseBranch, Span span) implements Raw {}

  record Let(List<Statement> statements, Raw body, Span span) implements Raw {}

  record Fun(List<RawPattern> parameters, Raw body, Span span) implements Raw {}

  record App(Raw function, Raw argument, Span span) implements Raw {}

  record Pair(Raw first, Raw second, Span span) implements Raw {}

  record Component(boolean isFirst, Raw pair, Span span) implements Raw {}

  record Injection(boolean isLeft, Raw payload, Span span) implements Raw {}

  record Match(Raw subject, RawArm<Raw> first, RawArm<Raw> second, Span span) implements Raw {}

  record Annotated(Raw choreography, RawType type, Span span) implements Raw {}
}
