package dev.reduct.metatheory.search;

import static dev.reduct.dsl.Terms.FALSE;
import static dev.reduct.dsl.Terms.TRUE;
import static dev.reduct.dsl.Terms.floatOf;
import static dev.reduct.dsl.Terms.nat;
import static dev.reduct.dsl.Terms.string;
import static dev.reduct.dsl.Terms.tupleOf;
import static dev.reduct.dsl.Terms.unit;
import static dev.reduct.dsl.Types.NAT;

import dev.reduct.binding.Name;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.metatheory.syntax.Nodes;
import dev.reduct.metatheory.syntax.Position;
import dev.reduct.metatheory.syntax.Subterm;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Smaller terms and types. Each is lighter by a measure, so shrinking ends. */
public final class Shrinking {
  private static final List<Term> CONSTANTS =
      List.of(nat(0), FALSE, TRUE, unit(), string(""), floatOf(0), tupleOf());

  private Shrinking() {}

  /** Returns terms with no new free name, the boldest cuts first. Many of them are ill typed. */
  public static Stream<Term> smaller(Term term) {
    List<Position> positions = Position.allOf(term);
    long weight = weight(term);
    Set<Name<?>> free = term.freeNames();
    return Stream.concat(
            positions.stream().skip(1).map(Position::term),
            positions.stream().flatMap(at -> replacements(at.term()).map(at::replacedBy)))
        .filter(it -> free.containsAll(it.freeNames()) && weight(it) < weight)
        .distinct();
  }

  /** Returns the parts of a type, and the type with a smaller part. Binders are not entered. */
  public static Stream<Type> smaller(Type type) {
    List<Object> parts = Nodes.parts(type);
    List<Type> smaller = new ArrayList<>(parts.isEmpty() ? List.of() : List.of(NAT));
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) instanceof Type part) {
        smaller.add(part);
        for (Type replacement : smaller(part).toList()) {
          List<Object> changed = new ArrayList<>(parts);
          changed.set(i, replacement);
          smaller.add(Nodes.withParts(type, changed));
        }
      }
    }
    return smaller.stream();
  }

  private static Stream<Term> replacements(Term term) {
    List<Term> parts = Subterm.allOf(term).stream().map(Subterm::term).toList();
    Stream<Term> deeper =
        parts.stream().flatMap(part -> Subterm.allOf(part).stream()).map(Subterm::term);
    return Stream.of(CONSTANTS.stream(), parts.stream(), deeper, simpler(term))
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

  private static <T> Stream<List<T>> withoutOne(List<T> items) {
    return IntStream.range(0, items.size())
        .mapToObj(
            i -> {
              List<T> fewer = new ArrayList<>(items);
              fewer.remove(i);
              return fewer;
            });
  }

  private static long weight(Term term) {
    return Position.allOf(term).stream().mapToLong(at -> weightOfRoot(at.term())).sum();
  }

  // Any constant is lighter than any other node, and a small numeral than a large one.
  private static long weightOfRoot(Term term) {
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
