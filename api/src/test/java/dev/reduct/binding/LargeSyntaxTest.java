package dev.reduct.binding;

import static dev.reduct.core.Term.SYNTAX;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.core.Term;
import dev.reduct.core.Type;
import io.vavr.control.Option;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Syntax that is very deep, or small as a graph and huge as a tree. No failure prints a term. */
class LargeSyntaxTest {
  private static final int DEEP = Boolean.getBoolean("reduct.slow") ? 1_000_000 : 100_000;
  private static final int DOUBLINGS = 80;
  private static final Name<Term> X = Name.of(Term.class, "x");
  private static final Term UNIT = Term.UnitLit.of();

  enum Shape {
    LEFT_APPLICATIONS,
    RIGHT_APPLICATIONS,
    LETS,
    SHARED_OPERANDS,
    SHARED_LAMBDAS,
    SHARED_LAMBDAS_THAT_USE_THEIR_VARIABLES;

    Term around(Term leaf) {
      return switch (this) {
        case LEFT_APPLICATIONS -> repeat(DEEP, leaf, t -> t.apply(UNIT));
        case RIGHT_APPLICATIONS -> repeat(DEEP, leaf, UNIT::apply);
        case LETS -> repeat(DEEP / 10, leaf, t -> Term.Let.of(UNIT, SYNTAX.bind("y", t::apply)));
        case SHARED_OPERANDS -> repeat(DOUBLINGS, leaf, Shape::twice);
        case SHARED_LAMBDAS -> repeat(DOUBLINGS, leaf, t -> twice(lambda(y -> t)));
        case SHARED_LAMBDAS_THAT_USE_THEIR_VARIABLES ->
            repeat(DOUBLINGS, leaf, t -> twice(lambda(t::apply)));
      };
    }

    private static Term twice(Term term) {
      return term.apply(term);
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyOperationEnds(Shape shape) {
    Term open = shape.around(Term.Var.of(X));
    Term filled = shape.around(UNIT);
    Binder<Term, Term> binder = SYNTAX.close(X, open);
    Term lambda = Term.Lam.of(Option.none(), binder);

    assertThat(open.freeNames()).containsExactly(X);
    assertThat(lambda.mentions(X)).isFalse();
    assertThat(open.equals(filled)).isFalse();
    assertThat(open.substitute(X, UNIT).equals(filled)).isTrue();
    assertThat(binder.instantiate(UNIT).hashCode()).isEqualTo(filled.hashCode());
    assertThat(binder.instantiate(UNIT).equals(filled)).isTrue();

    Term zero = Term.NatLit.of(0);
    Term rewritten = lambda.rewrite(part -> part == UNIT ? zero : part);
    Term restored = rewritten.rewrite(part -> part == zero ? UNIT : part);
    assertThat(restored.equals(lambda)).isTrue();
  }

  @Test
  void manyNestedBindersCloseAndOpenInOnePass() {
    List<Name<Term>> names = new ArrayList<>();
    Term body = UNIT;
    for (int i = 0; i < DEEP; i++) {
      names.add(Name.fresh(Term.class, "x"));
      body = body.apply(Term.Var.of(names.getLast()));
    }
    Term term = body;
    for (Name<Term> name : names.reversed()) {
      term = Term.Lam.of(Option.none(), SYNTAX.close(name, term));
    }

    Term expected = UNIT;
    for (int i = 0; i < DEEP; i++) {
      Term argument = Term.NatLit.of(i);
      term = ((Term.Lam) term).body().instantiate(argument);
      expected = expected.apply(argument);
    }

    assertThat(term.equals(expected)).isTrue();
  }

  @Test
  void aTypeOfSharedPartsIsNotWalkedAsATree() {
    Name<Type> a = Name.of(Type.class, "A");
    UnaryOperator<Type> tower = leaf -> repeat(DOUBLINGS, leaf, t -> Type.Arrow.of(t, t));

    Type substituted = tower.apply(Type.Var.of(a)).substitute(a, Type.Top.of());

    assertThat(substituted.equals(tower.apply(Type.Top.of()))).isTrue();
  }

  @Test
  void aLoopDoesNotKeepTheLambdasThatItHasPassedOn() {
    // Each turn takes the last lambda and n, and gives `lambda y. n`.
    Binder<Term, Term> turn = SYNTAX.bind("last", last -> lambda(n -> lambda(y -> n).apply(last)));
    Term last = lambda(y -> y);
    WeakReference<Term> first = new WeakReference<>(last);

    for (int i = 0; i < 1_000_000; i++) {
      Term body = ((Term.Lam) turn.instantiate(last)).body().instantiate(Term.NatLit.of(i));
      last = ((Term.App) body).function();
    }
    System.gc();

    assertThat(first.refersTo(null)).isTrue();
    assertThat(last).isEqualTo(lambda(y -> Term.NatLit.of(999_999)));
  }

  @Test
  void lambdasThatAreUsedOutliveALongLoop() {
    Binder<Term, Term> wrap = SYNTAX.bind("inner", inner -> lambda(y -> y.apply(inner)));
    int turns = 300_000;

    Term wrapped = repeat(turns, UNIT, wrap::instantiate);

    assertThat(wrapped.equals(repeat(turns, UNIT, inner -> lambda(y -> y.apply(inner))))).isTrue();
  }

  private static Term lambda(UnaryOperator<Term> body) {
    return Term.Lam.of(Option.none(), SYNTAX.bind("y", body));
  }

  private static <T> T repeat(int times, T start, UnaryOperator<T> wrap) {
    T result = start;
    for (int i = 0; i < times; i++) {
      result = wrap.apply(result);
    }
    return result;
  }
}
