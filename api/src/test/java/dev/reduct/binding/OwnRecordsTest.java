package dev.reduct.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.TreeMap;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Asides, collections and the generic passes, on a user's records. */
class OwnRecordsTest {
  sealed interface Expr {}

  record Use(Aside<Integer> at, Name<Expr> name) implements Expr, Variable<Expr> {}

  record Num(int value) implements Expr {}

  record Call(Expr function, Expr argument) implements Expr {}

  record Fun(Binder<Expr, Expr> body) implements Expr {}

  record Noted(Expr inner, Aside<Object> note) implements Expr {}

  record Negated(Num number) implements Expr {}

  record Block(Expr first, Lines rest) implements Expr {}

  record Lines(Optional<Lines> earlier, Expr last) {}

  record Group(MultiBinder<Expr, Definitions> body) implements Expr {}

  record Definitions(List<Expr> all) {}

  record Union(Set<Expr> members) implements Expr {}

  record Mixed(
      Vector<Expr> items,
      TreeMap<String, Expr> fields,
      io.vavr.collection.Set<Expr> members,
      Tuple2<String, Either<Integer, Expr>> pair)
      implements Expr {}

  private static final Syntax<Expr> EXPR = Syntax.derive(Expr.class, MethodHandles.lookup());
  private static final Name<Expr> X = Name.of(Expr.class, "x");
  private static final Name<Expr> Y = Name.of(Expr.class, "y");
  private static final Expr USE_X = EXPR.variable(X);
  private static final Expr USE_Y = EXPR.variable(Y);
  private static final Expr ONE = new Num(1);
  private static final Expr TWO = new Num(2);
  private static final int DEEP = 50_000;

  @Test
  void asidesTakeNoPartInEquality() {
    Expr here = new Fun(EXPR.close(X, new Noted(new Use(Aside.of(1), X), Aside.of("a"))));
    Expr there = new Fun(EXPR.close(Y, new Noted(new Use(Aside.of(2), Y), Aside.empty())));

    assertThat(here).isEqualTo(there).hasSameHashCodeAs(there);
    assertThat(EXPR.equivalent(here, there)).isTrue();
  }

  @Test
  void eachOccurrenceKeepsItsOwnPlaceThroughClosingAndOpening() {
    Expr body = new Call(new Use(Aside.of(1), X), new Use(Aside.of(2), X));
    Expr opened = EXPR.close(X, body).open().body();

    assertThat(EXPR.parts(opened).stream().map(it -> ((Use) it).at().content().get()))
        .containsExactly(1, 2);
  }

  @Test
  void aCopyKeepsAPlaceAndDropsACache() {
    Expr placed = new Noted(USE_X, Aside.of("line 1"));
    Expr cached = new Noted(USE_X, Aside.cache("is open"));
    List<UnaryOperator<Expr>> changes =
        List.of(
            it -> EXPR.substitute(it, X, ONE),
            it -> EXPR.close(X, it).instantiate(ONE),
            it -> EXPR.replaceAt(it, List.of(0), ONE));

    for (UnaryOperator<Expr> change : changes) {
      assertThat(((Noted) change.apply(placed)).note().content()).containsExactly("line 1");
      assertThat(((Noted) change.apply(cached)).note().content()).isEmpty();
    }
    assertThat(EXPR.substitute(cached, Y, ONE)).isSameAs(cached);
  }

  @Test
  void theOrderOfASetCountsForNothingUnderABinder() {
    Expr one = fun(X, fun(Y, union(USE_X, USE_Y, ONE)));
    Expr other = fun(Y, fun(X, union(ONE, USE_X, USE_Y)));

    assertThat(one).isEqualTo(other).hasSameHashCodeAs(other);
    assertThat(one).isNotEqualTo(fun(X, fun(Y, union(USE_X, TWO, ONE))));
  }

  @Test
  void substitutionMergesElementsThatBecomeEqual() {
    Expr merged = EXPR.substitute(fun(X, union(USE_X, USE_Y, ONE)), Y, ONE);

    assertThat(merged).isEqualTo(fun(X, union(USE_X, ONE)));
    assertThat(((Fun) merged).body().instantiate(ONE)).isEqualTo(union(ONE));
  }

  @Test
  void setsNestToAnyDepth() {
    Expr one = USE_X;
    Expr other = USE_Y;
    for (int i = 0; i < DEEP / 10; i++) {
      one = fun(Name.fresh(Expr.class, "z"), union(one, ONE));
      other = fun(Name.fresh(Expr.class, "z"), union(ONE, other));
    }

    assertThat(EXPR.equivalent(fun(X, one), fun(Y, other))).isTrue();
  }

  @Test
  void vavrCollectionsKeepTheirKindAndTheirOrder() {
    Expr result = EXPR.close(X, mixed(USE_X)).instantiate(ONE);

    assertThat(result).isEqualTo(mixed(ONE));
    assertThat(((Mixed) result).fields().keySet().toJavaList()).containsExactly("b", "a");
    assertThat(EXPR.parts(result)).hasSize(6);
  }

  @Test
  void aBinderPrintsWithoutCapture() {
    Expr first = new Fun(EXPR.bind("x", a -> new Fun(EXPR.bind("x", b -> a))));
    Expr second = new Fun(EXPR.bind("x", a -> new Fun(EXPR.bind("x", b -> b))));
    Name<Expr> otherX = Name.fresh(Expr.class, "x");

    assertThat(first).hasToString("Fun[body=x. Fun[body=x'. Use[at=Aside[], name=x]]]");
    assertThat(second).hasToString("Fun[body=x. Fun[body=x. Use[at=Aside[], name=x]]]");
    assertThat(EXPR.close(List.of(otherX, Name.fresh(Expr.class, "x")), USE_X))
        .hasToString("[x', x'']. Use[at=Aside[], name=x]");
  }

  @Test
  void partsAreOpenedAndRebuildingClosesThemAgain() {
    Expr identity = fun(X, USE_X);
    Parts<Expr> parts = EXPR.parts(identity);

    assertThat(parts.boundIn(0)).containsExactly(((Use) parts.getFirst()).name());
    assertThat(parts.rebuild(parts)).isSameAs(identity);
    assertThat(parts.map(it -> new Call(it, USE_X))).isEqualTo(fun(Y, new Call(USE_Y, USE_X)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> parts.rebuild(List.of()))
        .withMessage("there are 1 parts, but 0 replacements");
  }

  @Test
  void aPathLeadsThroughBinders() {
    Expr whole = new Call(fun(X, new Call(USE_X, ONE)), TWO);

    assertThat(EXPR.at(whole, List.of(0, 0, 1))).isEqualTo(ONE);
    assertThat(EXPR.updateAt(whole, List.of(0, 0, 0), it -> new Call(it, it)))
        .isEqualTo(new Call(fun(X, new Call(new Call(USE_X, USE_X), ONE)), TWO));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> EXPR.at(whole, List.of(1, 0)))
        .withMessage("the path has 0 at its index 1, but there are 0 parts there");
  }

  @Test
  void topDownGoesOnInTheResultAndBottomUpDoesNot() {
    UnaryOperator<Expr> unfold =
        it -> it instanceof Num(int n) && n > 0 ? new Call(USE_X, new Num(n - 1)) : it;

    assertThat(EXPR.rewriteTopDown(fun(X, TWO), unfold))
        .isEqualTo(fun(Y, new Call(USE_X, new Call(USE_X, new Num(0)))));
    assertThat(EXPR.rewrite(TWO, unfold)).isEqualTo(new Call(USE_X, ONE));
  }

  @Test
  void aPartOfTheWrongCaseIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> EXPR.replaceAt(new Negated(new Num(1)), List.of(0), USE_X))
        .withMessage("a replacement has a form that cannot stand there");
  }

  @Test
  void everyPassTakesAnyDepth() {
    Expr deep = USE_X;
    List<Integer> path = new ArrayList<>();
    for (int i = 0; i < DEEP; i++) {
      deep = i % 100 == 0 ? fun(Name.fresh(Expr.class, "z"), deep) : new Call(deep, ONE);
      path.add(0);
    }
    Expr whole = fun(X, deep);
    path.add(0);
    Expr replaced = EXPR.replaceAt(whole, path, TWO);

    assertThat(EXPR.<Integer>fold(whole, (it, below) -> 1 + below.stream().reduce(0, Math::max)))
        .isEqualTo(DEEP + 2);
    assertThat(EXPR.at(replaced, path)).isEqualTo(TWO);
    assertThat(
            EXPR.equivalent(
                EXPR.rewriteTopDown(whole, it -> it instanceof Use ? TWO : it), replaced))
        .isTrue();
  }

  @Test
  void partsAreFoundAlongALongChainOfAnotherSort() {
    assertThat(EXPR.parts(block())).isEqualTo(numbers());
  }

  @Test
  void aFoldKeepsTheOrderAlongALongChainOfAnotherSort() {
    List<Expr> leaves =
        EXPR.fold(
            block(),
            (it, below) ->
                it instanceof Num ? List.of(it) : below.stream().flatMap(List::stream).toList());

    assertThat(leaves).isEqualTo(numbers());
  }

  @Test
  void theVariablesOfAWideBinderAreOpenedTogether() {
    List<Name<Expr>> names =
        IntStream.range(0, 5_000).mapToObj(i -> Name.fresh(Expr.class, "f")).toList();
    Definitions uses = new Definitions(names.stream().map(EXPR::variable).toList());
    Syntax<Definitions> definitions = Syntax.derive(Definitions.class, MethodHandles.lookup());
    Parts<Expr> parts = EXPR.parts(new Group(definitions.close(names, uses)));

    assertThat(parts.stream().<Name<?>>map(it -> ((Use) it).name()).toList())
        .hasSameSizeAs(names)
        .isEqualTo(parts.boundIn(0));
  }

  @Test
  void aFoldVisitsWhatIsSharedOnce() {
    Expr shared = USE_X;
    for (int i = 0; i < 50; i++) {
      shared = fun(Name.fresh(Expr.class, "z"), new Call(shared, shared));
    }

    assertThat(EXPR.<Long>fold(fun(X, shared), (it, below) -> below.stream().reduce(1L, Long::sum)))
        .isEqualTo(3 * (1L << 50) - 1);
  }

  private static List<Expr> numbers() {
    return IntStream.range(0, DEEP).<Expr>mapToObj(Num::new).toList();
  }

  private static Expr block() {
    Optional<Lines> lines = Optional.empty();
    for (Expr number : numbers().subList(1, DEEP)) {
      lines = Optional.of(new Lines(lines, number));
    }
    return new Block(new Num(0), lines.orElseThrow());
  }

  private static Expr mixed(Expr part) {
    return new Mixed(
        Vector.of(part, TWO),
        TreeMap.of(Comparator.reverseOrder(), "a", part, "b", TWO),
        io.vavr.collection.HashSet.of(part),
        Tuple.of("p", Either.right(part)));
  }

  private static Expr fun(Name<Expr> name, Expr body) {
    return new Fun(EXPR.close(name, body));
  }

  private static Expr union(Expr... members) {
    return new Union(new LinkedHashSet<>(List.of(members)));
  }
}
