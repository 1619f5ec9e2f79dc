package dev.reduct.metatheory.search;

import static dev.reduct.dsl.Terms.FALSE;
import static dev.reduct.dsl.Terms.TRUE;
import static dev.reduct.dsl.Terms.floatOf;
import static dev.reduct.dsl.Terms.nat;
import static dev.reduct.dsl.Terms.string;
import static dev.reduct.dsl.Terms.tupleOf;
import static dev.reduct.dsl.Terms.unit;
import static dev.reduct.dsl.Types.NAT;
import static dev.reduct.metatheory.search.Shrinker.withoutOne;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.metatheory.syntax.Position;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The cuts and weights by which the core's terms and types shrink. */
public final class Shrinking {
  private static final List<Term> CONSTANTS =
      List.of(nat(0), FALSE, TRUE, unit(), string(""), floatOf(0), tupleOf());

  private static final Shrinker TERMS =
      new Shrinker(Position.TERMS, Shrinking::cutsOfTerm, Shrinking::weightOfTerm);

  private static final Shrinker TYPES =
      new Shrinker(
          new Position.Sorts(Type.class::isInstance, other -> true),
          at -> Stream.concat(Stream.of(NAT), at.children().stream().map(Position::phrase)),
          type -> ((Node) type).children().isEmpty() ? 1 : 2);

  private Shrinking() {}

  /** Returns terms with no new free name, the boldest cuts first. Many of them are ill typed. */
  public static Stream<Term> smaller(Term term) {
    Set<Name<?>> free = term.freeNames();
    return TERMS.smaller(term).filter(it -> free.containsAll(it.freeNames()));
  }

  /** Returns the parts of a type, and the type with a smaller part. Binders are not entered. */
  public static Stream<Type> smaller(Type type) {
    return TYPES.smaller(type);
  }

  /** Any subterm may replace the root. Elsewhere, only those one or two levels down are tried. */
  private static Stream<Term> cutsOfTerm(Position at) {
    List<Position> children = at.children();
    Stream<Position> anywhere =
        at.isRoot() ? Position.allOf(at.term()).stream().skip(1) : Stream.empty();
    Stream<Position> near =
        Stream.concat(children.stream(), children.stream().flatMap(it -> it.children().stream()));
    return Stream.of(
            anywhere.map(Position::term),
            CONSTANTS.stream(),
            near.map(Position::term),
            simpler(at.term()))
        .flatMap(Function.identity());
  }

  private static Stream<Term> simpler(Term term) {
    return switch (term) {
      case Term.NatLit it when it.value().signum() > 0 ->
          Stream.of(nat(it.value().shiftRight(1)), nat(it.value().subtract(BigInteger.ONE)));
      case Term.Lam it when hasCompoundAnnotation(it) ->
          Stream.of(Term.Lam.of(Option.some(NAT), it.body()));
      case Term.Rcd it -> withoutOne(it.fields()).map(Term.Rcd::of);
      case Term.Case it -> withoutOne(it.arms()).map(arms -> Term.Case.of(it.subject(), arms));
      case Term.Let it -> Stream.of(it.body().instantiate(it.subject()));
      case Term.App it when it.function() instanceof Term.Lam lambda ->
          Stream.of(lambda.body().instantiate(it.argument()));
      case Term.TypeApp it when it.function() instanceof Term.TypeLam lambda ->
          Stream.of(lambda.body().instantiate(it.argument()));
      default -> Stream.empty();
    };
  }

  private static boolean hasCompoundAnnotation(Term.Lam lambda) {
    return lambda.annotation().exists(type -> !(type instanceof Type.Primitive));
  }

  // Any constant is lighter than any other node, and a small numeral than a large one.
  private static long weightOfTerm(Object term) {
    if (term instanceof Term.NatLit numeral) {
      BigInteger n = numeral.value();
      return 1_000 + (n.bitLength() <= 7 ? n.longValue() : 128L + n.bitLength());
    }
    if (term instanceof Term.Lam lambda && hasCompoundAnnotation(lambda)) {
      return 2_001;
    }
    return CONSTANTS.contains(term) ? 1_000 + CONSTANTS.indexOf(term) : 2_000;
  }
}
