package dev.reduct.choreography.parse;

import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.Role;
import dev.reduct.source.Span;
import io.vavr.Function3;
import io.vavr.Function4;
import java.util.List;

/**
 * The two forms in which sugar differs between choreographies and local expressions.
 *
 * @param at gives {@code l.e}, which in a local expression is {@code e}
 * @param let gives {@code let P := subject in body}
 */
record Layer<L>(
    boolean isLocal,
    Function3<Role, Raw<Local>, Span, Raw<L>> at,
    Function4<RawPattern, Raw<L>, Raw<L>, Span, Raw<L>> let) {
  static final Layer<Choreography> CHOREOGRAPHIES =
      new Layer<>(
          false,
          Raw.Done::new,
          (pattern, subject, body, span) ->
              new Raw.Let(List.of(new Statement.Value(pattern, subject)), body, span));
  static final Layer<Local> LOCALS = new Layer<>(true, (l, e, span) -> e, Raw.LocalLet::new);
}
