package dev.reduct.conformance.sources;

import static dev.reduct.dsl.Terms.FALSE;
import static dev.reduct.dsl.Terms.TRUE;
import static dev.reduct.dsl.Terms.ifThenElse;
import static dev.reduct.dsl.Terms.isZero;
import static dev.reduct.dsl.Terms.lam;
import static dev.reduct.dsl.Terms.nat;
import static dev.reduct.dsl.Terms.pred;
import static dev.reduct.dsl.Terms.succ;
import static dev.reduct.dsl.Types.UNIT;

import dev.reduct.core.Term;
import io.vavr.control.Option;

/**
 * Trades the forms that no document has for others of the same type, so that more terms translate.
 */
final class Plain {
  private static final int MOST_BITS = 3;

  private Plain() {}

  static Term of(Term term) {
    return term.rewrite(
        part ->
            switch (part) {
              case Term.Let it -> Term.Lam.of(Option.none(), it.body()).apply(it.subject());
              case Term.Seq it -> lam("u", UNIT, unused -> it.second()).apply(it.first());
              case Term.Ascribe it -> lam("x", it.type(), x -> x).apply(it.subject());
              case Term.NatLit it when it.value().bitLength() > MOST_BITS -> nat(1);
              case Term.Prim it -> operation(it);
              default -> part;
            });
  }

  private static Term operation(Term.Prim term) {
    return switch (term.operator()) {
      case PLUS, TIMES -> succ(term.left());
      case MINUS, DIVIDE, REMAINDER -> pred(term.left());
      case LESS, AT_MOST -> isZero(term.left());
      case AND -> ifThenElse(term.left(), term.right(), FALSE);
      case OR -> ifThenElse(term.left(), TRUE, term.right());
      case EQUAL -> FALSE;
      default -> term;
    };
  }
}
