package dev.reduct.metatheory;

import static dev.reduct.dsl.Terms.bool;
import static dev.reduct.dsl.Terms.floatOf;
import static dev.reduct.dsl.Terms.fold;
import static dev.reduct.dsl.Terms.lam;
import static dev.reduct.dsl.Terms.nat;
import static dev.reduct.dsl.Terms.recordOf;
import static dev.reduct.dsl.Terms.string;
import static dev.reduct.dsl.Terms.succ;
import static dev.reduct.dsl.Terms.tag;
import static dev.reduct.dsl.Terms.unit;
import static dev.reduct.dsl.Types.NAT;
import static dev.reduct.dsl.Types.arrow;

import dev.reduct.core.Calculus;
import dev.reduct.core.Field;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Lists pairs of logically related values, small ones first. */
final class RelatedValues {
  private static final int MOST_UNFOLDINGS = 5;
  private static final int SMALL_NUMBERS = 8;

  record Pair(Term left, Term right) {
    static Pair same(Term term) {
      return new Pair(term, term);
    }
  }

  private final Calculus calculus;
  private final long seed;
  private final SplittableRandom random;
  private final int mostValues;

  RelatedValues(Calculus calculus, Trials trials) {
    this.calculus = calculus;
    this.seed = trials.seed();
    this.random = new SplittableRandom(seed);
    this.mostValues = Math.clamp(trials.count() / 8, 40, 1_000);
  }

  /** Returns a random sample of {@code count} pairs, in their original order. */
  List<Pair> some(List<Pair> all, int count) {
    if (all.size() <= count) {
      return all;
    }
    return random.ints(0, all.size()).distinct().limit(count).sorted().mapToObj(all::get).toList();
  }

  List<Pair> of(Type type, Interpretation eta) {
    return pairs(type, eta, MOST_UNFOLDINGS);
  }

  private List<Pair> pairs(Type type, Interpretation eta, int unfoldings) {
    Relation relation = eta.of(type);
    Stream<Pair> pairs = relation != null ? within(relation) : byForm(type, eta, unfoldings);
    return pairs.limit(mostValues).toList();
  }

  private Stream<Pair> within(Relation relation) {
    List<Pair> lefts = of(relation.leftType, Interpretation.EMPTY);
    List<Pair> rights = of(relation.rightType, Interpretation.EMPTY);
    return product(lefts, rights, (v, w) -> new Pair(v.left(), w.right()))
        .filter(pair -> relation.holds(pair.left(), pair.right()));
  }

  private Stream<Pair> byForm(Type type, Interpretation eta, int unfoldings) {
    return switch (type) {
      case Type.Named named -> pairs(named.expand(), eta, unfoldings).stream();
      case Type.Primitive primitive -> literals(primitive).map(Pair::same);
      case Type.Top top -> Stream.of(Pair.same(unit()));
      case Type.Bot bot -> Stream.empty();
      case Type.Rcd rcd -> records(rcd, eta, unfoldings);
      case Type.Variant variant -> variants(variant, eta, unfoldings);
      case Type.Rec rec when unfoldings == 0 -> Stream.empty();
      case Type.Rec rec ->
          pairs(rec.body().instantiate(rec), eta, unfoldings - 1).stream()
              .map(v -> new Pair(fold(eta.left(rec), v.left()), fold(eta.right(rec), v.right())));
      case Type.Arrow arrow when eta.concerns(arrow) -> functions(arrow, eta, unfoldings);
      case Type.Arrow arrow when arrow.equals(arrow(NAT, NAT)) ->
          Stream.concat(Stream.of(Pair.same(lam("n", NAT, n -> succ(n)))), generated(type, eta));
      default -> generated(type, eta);
    };
  }

  private Stream<Term> literals(Type.Primitive type) {
    return switch (type.kind()) {
      case BOOL -> Stream.of(bool(false), bool(true));
      case UNIT -> Stream.of(unit());
      case NAT -> numbers().mapToObj(n -> nat(n));
      case STRING -> Stream.of("", "a", "b", "ab").map(text -> string(text));
      case FLOAT -> Stream.of(0.0, 1.0, 0.5, 2.5).map(x -> floatOf(x));
    };
  }

  private LongStream numbers() {
    LongStream larger =
        new SplittableRandom(seed).longs(mostValues / 10, SMALL_NUMBERS, 5L * mostValues / 2);
    return LongStream.concat(LongStream.range(0, SMALL_NUMBERS), larger);
  }

  private Stream<Pair> records(Type.Rcd type, Interpretation eta, int unfoldings) {
    List<Pair> records = List.of(Pair.same(recordOf(List.of())));
    for (Field<Type> field : type.fields()) {
      BiFunction<Pair, Pair, Pair> extend =
          (r, v) ->
              new Pair(
                  extended(r.left(), field.label(), v.left()),
                  extended(r.right(), field.label(), v.right()));
      records =
          product(records, pairs(field.value(), eta, unfoldings), extend)
              .limit(mostValues)
              .toList();
    }
    return records.stream();
  }

  private static Term extended(Term record, String label, Term value) {
    List<Field<Term>> fields = new ArrayList<>(((Term.Rcd) record).fields());
    fields.add(new Field<>(label, value));
    return recordOf(fields);
  }

  private Stream<Pair> variants(Type.Variant type, Interpretation eta, int unfoldings) {
    Type left = eta.left(type);
    Type right = eta.right(type);
    int share = Math.max(1, mostValues / Math.max(1, type.fields().size()));
    List<Pair> variants = new ArrayList<>();
    for (Field<Type> field : type.fields()) {
      String label = field.label();
      pairs(field.value(), eta, unfoldings).stream()
          .limit(share)
          .map(v -> new Pair(tag(label, v.left(), left), tag(label, v.right(), right)))
          .forEach(variants::add);
    }
    return variants.stream();
  }

  /** Constant functions with related results are related, and so is the identity to itself. */
  private Stream<Pair> functions(Type.Arrow type, Interpretation eta, int unfoldings) {
    Type left = eta.left(type.parameter());
    Type right = eta.right(type.parameter());
    Stream<Pair> identity =
        Stream.of(new Pair(lam("x", left, x -> x), lam("x", right, x -> x)))
            .filter(pair -> type.parameter().equals(type.result()));
    Stream<Pair> constants =
        pairs(type.result(), eta, unfoldings).stream()
            .map(v -> new Pair(lam("_", left, x -> v.left()), lam("_", right, x -> v.right())));
    return Stream.concat(identity, constants);
  }

  /** By parametricity, a closed term is related to itself. */
  private Stream<Pair> generated(Type type, Interpretation eta) {
    if (eta.concerns(type)) {
      throw new IllegalArgumentException(
          "cannot list related inputs of the type %s: leave that operation out".formatted(type));
    }
    return TermGenerator.wellTyped(calculus).withType(type).stream(seed)
        .limit(mostValues / 5)
        .map(term -> Pair.same(calculus.check(term).get().term()));
  }

  /** Combines each of the first with each of the second, by rising sum of their positions. */
  private static Stream<Pair> product(
      List<Pair> first, List<Pair> second, BiFunction<Pair, Pair, Pair> combine) {
    return IntStream.range(0, first.size() + second.size())
        .boxed()
        .flatMap(
            sum ->
                IntStream.range(0, first.size())
                    .filter(i -> i <= sum && sum - i < second.size())
                    .mapToObj(i -> combine.apply(first.get(i), second.get(sum - i))));
  }
}
