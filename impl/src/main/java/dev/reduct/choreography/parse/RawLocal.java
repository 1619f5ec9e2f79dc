package dev.reduct.choreography.parse;

import dev.reduct.choreography.Local;
import dev.reduct.choreography.LocalType;
import dev.reduct.source.Span;
import java.util.List;

/** A local expression as it is written. The place of an infix operation is its operator. */
public sealed interface RawLocal {
  Span span();

  record Literal(Local value, LocalType type, Span span) implements RawLocal {}

  record Var(String name, Span span) implements RawLocal {}

  record ListOf(List<RawLocal> elements, Span span) implements RawLocal {}

  record Unary(Local.Prefix operator, RawLocal operand, Span span) implements RawLocal {}

  record Binary(Local.Infix operator, RawLocal left, RawLocal right, Span span)
      implements RawLocal {}

  record Call(RawLocal function, List<RawLocal> arguments, Span span) implements RawLocal {}

  record If(RawLocal condition, RawLocal thenBranch, RawLocal elseBranch, Span span)
      implements RawLocal {}

  record Let(RawPattern pattern, RawLocal subject, RawLocal body, Span span) implements RawLocal {}

  record Pair(RawLocal first, RawLocal second, Span span) implements RawLocal {}

  record Component(boolean isFirst, RawLocal pair, Span span) implements RawLocal {}

  record Injection(boolean isLeft, RawLocal payload, Span span) implements RawLocal {}

  record Match(RawLocal subject, RawArm<RawLocal> first, RawArm<RawLocal> second, Span span)
      implements RawLocal {}

  record Annotated(RawLocal expression, RawType type, Span span) implements RawLocal {}
}
