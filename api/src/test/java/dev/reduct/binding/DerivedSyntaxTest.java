package dev.reduct.binding;

import static dev.reduct.binding.Samples.forAll;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.reduct.core.Term;
import dev.reduct.core.Type;
import io.vavr.control.Option;
import java.lang.invoke.MethodHandles;
import java.lang.ref.WeakReference;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class DerivedSyntaxTest {
  sealed interface Expr {}

  private record Use(Name<Expr> name) implements Expr, Variable<Expr> {}

  private record Call(Expr function, Expr argument) implements Expr {}

  private record Fun(Binder<Expr, Expr> body) implements Expr {}

  private record Generic(Binder<Kind, Expr> body) implements Expr {}

  private record Typed(Expr subject, Kind kind) implements Expr {}

  private record Unpack(Binder<Kind, Binder<Expr, Expr>> body) implements Expr {}

  private record Letrec(MultiBinder<Expr, Group> group) implements Expr {}

  private record Group(List<Labelled<Expr>> definitions, Expr body) {}

  private record Labelled<A>(String label, A value) {}

  private record Table(Map<String, Expr> rows, Optional<Expr> key, Option<Expr> rest, long size)
      implements Expr {}

  private record Embedded(Term term, Binder<Term, Term> handler) implements Expr {}

  enum Constant implements Expr {
    NIL,
    ONE
  }

  sealed interface Kind {}

  private record KindUse(Name<Kind> name) implements Kind, Variable<Kind> {}

  private record Tuple(List<Kind> parts) implements Kind {}

  private record Forall(Binder<Kind, Kind> body) implements Kind {}

  private static final Syntax<Expr> EXPR = Syntax.derive(Expr.class, MethodHandles.lookup());
  private static final Syntax<Kind> KIND = Syntax.derive(Kind.class, MethodHandles.lookup());
  private static final Syntax<Group> GROUP = Syntax.derive(Group.class, MethodHandles.lookup());

  private static final Name<Expr> X = Name.of(Expr.class, "x");
  private static final Name<Expr> Y = Name.of(Expr.class, "y");
  private static final Expr NIL = Constant.NIL;

  private final IdentityHashMap<Name<?>, Name<?>> translated = new IdentityHashMap<>();

  @Test
  void substitutionAgreesWithTheTextbook() {
    forAll(
        some -> {
          Textbook t = some.term();
          Textbook u = some.term(6);
          Name<Term> x = some.termName();
          Name<Expr> name = name(Expr.class, x);
          Expr expected = expr(t.substitute(Map.of(x, u)));
          Expr instance = EXPR.close(name, expr(t)).instantiate(expr(u));

          assertThat(instance).isEqualTo(expected).hasSameHashCodeAs(expected);
          assertThat(EXPR.substitute(expr(t), name, expr(u))).isEqualTo(expected);
          assertThat(EXPR.rewrite(expr(t), part -> part.equals(new Use(name)) ? expr(u) : part))
              .isEqualTo(expected);
          assertThat(EXPR.freeNames(instance)).containsExactlyElementsOf(EXPR.freeNames(expected));
        });
  }

  @Test
  void termsBindAnotherSort() {
    forAll(
        some -> {
          Textbook t = some.term();
          Textbook s = some.type(3);
          Name<Type> a = some.typeName();
          Name<Kind> name = name(Kind.class, a);
          Expr expected = expr(t.substitute(Map.of(a, s)));

          assertThat(EXPR.close(name, expr(t)).instantiate(kind(s))).isEqualTo(expected);
          assertThat(EXPR.substitute(expr(t), name, kind(s))).isEqualTo(expected);
        });
  }

  @Test
  void freeNamesAndEquivalenceAgreeWithTheTextbook() {
    forAll(
        some -> {
          Textbook t = some.term(6);
          Textbook u = t.substitute(Map.of(some.termName(), some.term(0)));

          assertThat(EXPR.equivalent(expr(t), expr(u))).isEqualTo(t.isAlphaEquivalentTo(u));
          assertThat(EXPR.freeNames(expr(t)))
              .containsExactlyElementsOf(t.freeNames().stream().map(translated::get).toList());
        });
  }

  @Test
  void closingUndoesOpening() {
    forAll(
        some -> {
          Expr body = expr(some.term());
          Name<Expr> x = name(Expr.class, some.termName());
          Opened<Expr, Expr> one = EXPR.close(x, body).open();
          MultiOpened<Expr, Expr> many = EXPR.close(List.of(x, Y), body).open();

          assertThat(EXPR.close(one.name(), one.body())).isEqualTo(EXPR.close(x, body));
          assertThat(EXPR.close(many.names(), many.body()))
              .isEqualTo(EXPR.close(List.of(x, Y), body));
        });
  }

  @Test
  void letrecBindsInEveryDefinition() {
    Group group = new Group(List.of(new Labelled<>("f", new Use(Y))), new Use(X));
    MultiBinder<Expr, Group> binder = GROUP.close(List.of(X, Y), group);

    assertThat(EXPR.freeNames(new Letrec(binder))).isEmpty();
    assertThat(binder.instantiate(List.of(NIL, Constant.ONE)))
        .isEqualTo(new Group(List.of(new Labelled<>("f", Constant.ONE)), NIL));
  }

  @Test
  void containersAreFollowedAndMapsKeepTheirOrder() {
    Table instance = (Table) EXPR.close(X, table(new Use(X), "b", "a")).instantiate(NIL);

    assertThat(instance).isEqualTo(table(NIL, "b", "a"));
    assertThat(instance.rows().keySet()).containsExactly("b", "a");
    assertThat(EXPR.close(X, table(new Use(X), "b", "a")))
        .isEqualTo(EXPR.close(Y, table(new Use(Y), "a", "b")))
        .hasSameHashCodeAs(EXPR.close(Y, table(new Use(Y), "a", "b")))
        .isNotEqualTo(EXPR.close(Y, table(new Use(Y), "a", "c")));
  }

  @Test
  void reductsOwnTermsMayBeComponents() {
    Name<Term> z = Name.of(Term.class, "z");
    Term one = Term.NatLit.of(1);
    Expr open = new Embedded(Term.Var.of(z), Term.SYNTAX.bind("e", Term.Var.of(z)::apply));

    Embedded instance = (Embedded) EXPR.close(z, open).instantiate(one);

    assertThat(instance.term()).isEqualTo(one);
    assertThat(Term.Lam.of(Option.none(), instance.handler())).hasToString("lambda e. 1 e");
  }

  @Test
  void whatDoesNotChangeIsShared() {
    Expr closed = new Call(new Fun(EXPR.bind("y", y -> y)), new Use(Y));
    Expr open = new Call(closed, new Use(X));

    assertThat(((Call) EXPR.substitute(open, X, NIL)).function()).isSameAs(closed);
    assertThat(((Call) EXPR.close(X, open).instantiate(closed)).argument()).isSameAs(closed);
    assertThat(EXPR.rewrite(open, part -> part)).isSameAs(open);
  }

  @Test
  void aNameOfASortThatCannotOccurChangesNothing() {
    Kind kind = new Tuple(List.of());

    assertThat(KIND.substitute(kind, X, new Use(Y))).isSameAs(kind);
  }

  @Test
  @Tag("large")
  void noOperationOverflows() {
    int depth = Boolean.getBoolean("reduct.slow") ? 100_000 : 20_000;
    assertOperationsEnd(3 * depth, t -> new Call(t, NIL));
    assertOperationsEnd(depth, t -> new Fun(EXPR.bind("y", y -> new Call(y, t))));
  }

  @Test
  @Tag("large")
  void aLoopDoesNotKeepTheFunctionsThatItHasPassedOn() {
    Binder<Expr, Expr> turn =
        EXPR.bind("last", l -> new Fun(EXPR.bind("n", n -> new Call(l, constantly(n)))));
    Expr last = constantly(NIL);
    WeakReference<Expr> first = new WeakReference<>(last);

    for (int i = 0; i < 1_000_000; i++) {
      last = ((Call) ((Fun) turn.instantiate(last)).body().instantiate(NIL)).argument();
    }
    System.gc();

    assertThat(first.refersTo(null)).isTrue();
    assertThat(last).isEqualTo(constantly(NIL));
  }

  @Test
  void aGraphIsNotWalkedAsATree() {
    assertOperationsEnd(80, t -> new Call(t, t));
  }

  @Test
  void aBinderShowsItsHintsAndItsBody() {
    Binder<Expr, Expr> one = EXPR.close(X, new Use(X));
    MultiBinder<Expr, Expr> two = EXPR.close(List.of(X, Y), new Use(Y));

    assertThat(one.hint()).isEqualTo("x");
    assertThat(one).hasToString("x. Use[name=x]");
    assertThat(two.arity()).isEqualTo(2);
    assertThat(two.hints()).containsExactly("x", "y");
    assertThat(two).hasToString("[x, y]. Use[name=y]");
  }

  @Test
  void bindersWithDifferentBodiesDifferAndSoDoTheirHashes() {
    List<Expr> bodies =
        List.of(
            new Use(X),
            new Use(Y),
            new Use(Name.of(Expr.class, "z")),
            NIL,
            Constant.ONE,
            new Fun(EXPR.bind("y", y -> y)),
            new Fun(EXPR.bind("y", y -> new Use(X))),
            new Generic(EXPR.close(Name.of(Kind.class, "k"), new Use(X))),
            new Table(Map.of("a", NIL), Optional.empty(), Option.none(), 1),
            new Table(Map.of("b", NIL), Optional.empty(), Option.none(), 1),
            new Table(Map.of("b", NIL), Optional.empty(), Option.none(), 2),
            new Typed(NIL, new Tuple(List.of())),
            new Typed(NIL, new Tuple(List.of(new Tuple(List.of())))));

    for (Expr left : bodies) {
      for (Expr right : bodies) {
        assertThat(EXPR.close(X, left).equals(EXPR.close(X, right))).isEqualTo(left == right);
        assertThat(EXPR.close(List.of(X), left).equals(EXPR.close(List.of(X), right)))
            .isEqualTo(left == right);
      }
    }
    assertThat(bodies).map(it -> EXPR.close(X, it).hashCode()).doesNotHaveDuplicates();
    assertThat(bodies).map(it -> EXPR.close(List.of(X), it).hashCode()).doesNotHaveDuplicates();
  }

  @Test
  void anArgumentUnderABinderIsComparedAndSearchedLikeAnyPart() {
    Binder<Expr, Expr> constant = EXPR.bind("x", DerivedSyntaxTest::constantly);
    Expr instance = constant.instantiate(new Call(new Use(Y), NIL));

    assertThat(instance).isNotEqualTo(constant.instantiate(new Call(NIL, new Use(Y))));
    assertThat(EXPR.mentions(instance, Y)).isTrue();
    assertThat(EXPR.mentions(instance, X)).isFalse();
  }

  @Test
  void aRecordsOwnExceptionComesThroughUnchanged() {
    record Checked(Expr part) {
      Checked {
        if (part == NIL) {
          throw new IllegalStateException("no nil");
        }
      }
    }
    Syntax<Checked> syntax = Syntax.derive(Checked.class, MethodHandles.lookup());

    assertThatIllegalStateException()
        .isThrownBy(() -> syntax.substitute(new Checked(new Use(X)), X, NIL))
        .withMessage("no nil");
  }

  @Test
  void aComponentThatMayHideNamesIsNamed() {
    record Opaque(List<Supplier<Expr>> delayed) {}
    record Loose(Name<Expr> target) {}
    record Narrow(Use target) {}
    record Keyed(Map<Expr, Expr> rows) {}
    record Queued(Deque<Expr> members) {}
    @SuppressWarnings("ArrayRecordComponent")
    record Array(Expr[] items) {}
    record Wild(List<?> items) {}
    record Placed(Name<Expr> name, int line) implements Variable<Expr> {}

    refuses(Opaque.class, "cannot see into Opaque.delayed: Supplier is no record");
    refuses(Loose.class, "cannot see into Loose.target: a Name belongs in");
    refuses(Narrow.class, "cannot see into Narrow.target: substitution may put any case there");
    refuses(Keyed.class, "cannot see into Keyed.rows: the keys of a map");
    refuses(Queued.class, "cannot see into Queued.members: declare it as a List");
    refuses(Array.class, "cannot see into Array.items: Expr[] is no record");
    refuses(Wild.class, "cannot see into Wild.items: Object is no record");
    refuses(Placed.class, "cannot see into Placed: a Variable has one component");
    refuses(Runnable.class, "cannot derive the syntax of Runnable");
  }

  @Test
  void aLookupWithoutAccessIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Syntax.derive(Kind.class, MethodHandles.publicLookup()))
        .withMessageContaining("pass MethodHandles.lookup()");
  }

  @Test
  void aSortWithoutVariablesSaysWhatItLacks() {
    assertThatIllegalStateException()
        .isThrownBy(() -> GROUP.bind("g", g -> g))
        .withMessageContaining("implements Variable<Group>");
  }

  private static void refuses(Class<?> sort, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Syntax.derive(sort, MethodHandles.lookup()))
        .withMessageStartingWith(message);
  }

  private static void assertOperationsEnd(int times, UnaryOperator<Expr> wrap) {
    UnaryOperator<Expr> around =
        leaf -> Stream.iterate(leaf, wrap).skip(times).findFirst().orElseThrow();
    Expr open = around.apply(new Use(X));
    Expr filled = around.apply(Constant.ONE);
    UnaryOperator<Expr> rebuild =
        part ->
            switch (part) {
              case Call(Expr function, Expr argument) -> new Call(function, argument);
              case Use use when use.name().equals(X) -> Constant.ONE;
              default -> part;
            };

    assertThat(EXPR.freeNames(open)).containsExactly(X);
    assertThat(EXPR.equivalent(open, filled)).isFalse();
    assertThat(EXPR.equivalent(EXPR.substitute(open, X, Constant.ONE), filled)).isTrue();
    assertThat(EXPR.equivalent(EXPR.close(X, open).instantiate(Constant.ONE), filled)).isTrue();
    assertThat(EXPR.equivalent(EXPR.rewrite(open, rebuild), filled)).isTrue();
  }

  private static Expr constantly(Expr result) {
    return new Fun(EXPR.bind("y", y -> result));
  }

  private static Expr table(Expr cell, String... keys) {
    Map<String, Expr> rows = new LinkedHashMap<>();
    for (String key : keys) {
      rows.put(key, key.equals("a") ? cell : Constant.ONE);
    }
    return new Table(rows, Optional.of(cell), Option.of(cell), keys.length);
  }

  private Expr expr(Textbook syntax) {
    if (syntax instanceof Textbook.Use use) {
      return EXPR.variable(name(Expr.class, use.name()));
    }
    Textbook.Form form = (Textbook.Form) syntax;
    if (form.parts().isEmpty()) {
      return NIL;
    }
    Textbook first = form.parts().getFirst();
    Textbook last = form.parts().getLast();
    return switch (form.shape()) {
      case APP -> new Call(expr(first), expr(last));
      case TYPE_APP -> new Typed(expr(first), kind(last));
      case LAM -> new Call(new Typed(NIL, kind(first)), new Fun(binder(Expr.class, last)));
      case TYPE_LAM -> new Call(new Typed(NIL, kind(first)), new Generic(binder(Kind.class, last)));
      case UNPACK -> new Call(expr(first), unpack((Textbook.Bind) last));
      default ->
          new Call(new Call(expr(first), expr(form.parts().get(1))), letrec((Textbook.Bind) last));
    };
  }

  private Kind kind(Textbook syntax) {
    return switch (syntax) {
      case Textbook.Use use -> new KindUse(name(Kind.class, use.name()));
      case Textbook.Form form -> new Tuple(form.parts().stream().map(this::kind).toList());
      case Textbook.Bind bind ->
          new Forall(KIND.close(name(Kind.class, bind.name()), kind(bind.body())));
    };
  }

  private <V> Binder<V, Expr> binder(Class<V> sort, Textbook syntax) {
    Textbook.Bind bind = (Textbook.Bind) syntax;
    return EXPR.close(name(sort, bind.name()), expr(bind.body()));
  }

  private Expr unpack(Textbook.Bind bind) {
    return new Unpack(EXPR.close(name(Kind.class, bind.name()), binder(Expr.class, bind.body())));
  }

  private Expr letrec(Textbook.Bind outer) {
    Textbook.Bind inner = (Textbook.Bind) outer.body();
    List<Name<Expr>> names =
        List.of(name(Expr.class, outer.name()), name(Expr.class, inner.name()));
    Group group = new Group(List.of(new Labelled<>("f", expr(inner.body()))), NIL);
    return new Letrec(GROUP.close(names, group));
  }

  @SuppressWarnings("unchecked") // A name is always translated to the same sort.
  private <V> Name<V> name(Class<V> sort, Name<?> original) {
    return (Name<V>) translated.computeIfAbsent(original, it -> Name.fresh(sort, it.text()));
  }
}
