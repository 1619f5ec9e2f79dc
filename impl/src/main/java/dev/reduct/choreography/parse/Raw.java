package dev.reduct.choreography.parse;

import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.Role;
import dev.reduct.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A phrase as it is written. The place of a send or an infix operation is its sign.
 *
 * @param <L> its layer: {@link Choreography} or {@link Local}
 */
public sealed interface Raw<L> {
  Span span();

  // The forms of both layers.

  /** The value of a {@link RawType.Bare}. */
  record Bare<L>(Span span) implements Raw<L> {}

  record Var<L>(String name, Span span) implements Raw<L> {}

  record If<L>(Raw<L> condition, Raw<L> thenBranch, Raw<L> elseBranch, Span span)
      implements Raw<L> {}

  record Pair<L>(Raw<L> first, Raw<L> second, Span span) implements Raw<L> {}

  record Component<L>(boolean isFirst, Raw<L> pair, Span span) implements Raw<L> {}

  record Injection<L>(boolean isLeft, Raw<L> payload, Span span) implements Raw<L> {}

  record Match<L>(Raw<L> subject, Arm<L> first, Arm<L> second, Span span) implements Raw<L> {}

  /**
   * An arm of a match.
   *
   * @param location the l of {@code l.left}
   * @param head the place of all that precedes the arrow
   */
  record Arm<L>(
      @Nullable Role location, boolean isLeft, RawPattern pattern, Raw<L> body, Span head) {}

  record Annotated<L>(Raw<L> phrase, RawType type, Span span) implements Raw<L> {}

  // The forms of choreographies.

  record Unit(Span span) implements Raw<Choreography> {}

  record Done(Role location, Raw<Local> expression, Span span) implements Raw<Choreography> {}

  record Send(@Nullable Role sender, Raw<Choreography> subject, Role receiver, Span span)
      implements Raw<Choreography> {}

  record Sync(Role sender, String label, List<Role> receivers, Raw<Choreography> next, Span span)
      implements Raw<Choreography> {}

  record Let(List<Statement> statements, Raw<Choreography> body, Span span)
      implements Raw<Choreography> {}

  record Fun(List<RawPattern> parameters, Raw<Choreography> body, Span span)
      implements Raw<Choreography> {}

  record App(Raw<Choreography> function, Raw<Choreography> argument, Span span)
      implements Raw<Choreography> {}

  // The forms of local expressions.

  record Literal(Local value, LocalType type, Span span) implements Raw<Local> {}

  record ListOf(List<Raw<Local>> elements, Span span) implements Raw<Local> {}

  record Unary(Local.Prefix operator, Raw<Local> operand, Span span) implements Raw<Local> {}

  record Binary(Local.Infix operator, Raw<Local> left, Raw<Local> right, Span span)
      implements Raw<Local> {}

  record Call(Raw<Local> function, List<Raw<Local>> arguments, Span span) implements Raw<Local> {}

  record LocalLet(RawPattern pattern, Raw<Local> subject, Raw<Local> body, Span span)
      implements Raw<Local> {}
}
