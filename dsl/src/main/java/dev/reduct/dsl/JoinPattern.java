package dev.reduct.dsl;

import dev.reduct.binding.internal.Lambdas;
import dev.reduct.cell.CellPattern;
import dev.reduct.cell.CellProc;
import io.vavr.control.Option;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The left side of a reaction, from {@link Cells#joining}. It is immutable. Each {@code then}
 * throws {@link IllegalArgumentException} unless its body takes all variables of the joins.
 */
public final class JoinPattern {
  static final JoinPattern EMPTY = new JoinPattern(List.of(), List.of());

  private final List<CellProc.Join> joins;
  private final List<String> hints;

  private JoinPattern(List<CellProc.Join> joins, List<String> hints) {
    this.joins = joins;
    this.hints = hints;
  }

  /** Adds the join {@code resource (x, y, ...)}. With no variable it is {@code resource ()}. */
  public JoinPattern and(String resource, String... variables) {
    return and(CellProc.Ref.of(resource), variables);
  }

  /** Adds the join {@code resource (x, y, ...)}. With no variable it is {@code resource ()}. */
  public JoinPattern and(CellProc.Ref resource, String... variables) {
    CellPattern bind = CellPattern.Var.of(Option.none());
    CellPattern pattern =
        variables.length == 1
            ? bind
            : CellPattern.Tuple.of(Collections.nCopies(variables.length, bind));
    return new JoinPattern(
        Stream.concat(joins.stream(), Stream.of(CellProc.Join.of(resource, pattern))).toList(),
        Stream.concat(hints.stream(), Stream.of(variables)).toList());
  }

  /** Ends a reaction that has no variable. */
  public CellProc.Reaction then(CellProc body) {
    return taking(0).thenWithAll(variables -> body);
  }

  /** Ends a reaction that has one variable. */
  public CellProc.Reaction then(UnaryOperator<CellProc> body) {
    return taking(1).thenWithAll(variables -> body.apply(variables.getFirst()));
  }

  /** Ends a reaction that has two variables. */
  public CellProc.Reaction then(BinaryOperator<CellProc> body) {
    return taking(2)
        .thenWithAll(variables -> body.apply(variables.getFirst(), variables.getLast()));
  }

  /** Ends a reaction that has any number of variables, which the body gets from left to right. */
  public CellProc.Reaction thenWithAll(Function<List<CellProc>, CellProc> body) {
    return CellProc.Reaction.of(joins, Lambdas.bindAll(CellProc.SYNTAX, hints, body));
  }

  private JoinPattern taking(int variables) {
    if (variables != hints.size()) {
      throw new IllegalArgumentException(
          "the joins bind %s, but the body takes %d variables".formatted(hints, variables));
    }
    return this;
  }
}
