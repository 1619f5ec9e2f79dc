package dev.reduct.binding;

import static dev.reduct.core.Term.SYNTAX;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.reduct.binding.internal.Lambdas;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import io.vavr.control.Option;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Misuse, and syntax just large enough to leave each fast path. */
class BindingCornersTest {
  private static final Name<Term> X = Name.of(Term.class, "x");
  private static final Name<Term> Y = Name.of(Term.class, "y");
  private static final Term UNIT = Term.UnitLit.of();

  @Test
  void aBinderShowsItsHintsAndItsBody() {
    MultiBinder<Term, Term> two = SYNTAX.close(List.of(X, Y), Term.Var.of(Y));

    assertThat(SYNTAX.close(X, Term.Var.of(X))).hasToString("x. x");
    assertThat(two).hasToString("[x, y]. y");
    assertThat(two.arity()).isEqualTo(2);
  }

  @Test
  void bindersDifferBySortArityAndBody() {
    List<Object> binders =
        List.of(
            SYNTAX.close(X, UNIT),
            SYNTAX.close(X, Term.Var.of(X)),
            SYNTAX.close(Name.of(Type.class, "X"), UNIT),
            SYNTAX.close(List.of(X), UNIT),
            SYNTAX.close(List.of(X), Term.Var.of(X)),
            SYNTAX.close(List.of(X, Y), UNIT));

    for (Object left : binders) {
      assertThat(binders).filteredOn(left::equals).hasSize(1);
    }
  }

  @Test
  void theHashTellsSmallTermsApart() {
    List<Term> leaves = List.of(UNIT, Term.Var.of(X), Term.Var.of(Y), lambda(y -> y));

    assertThat(leaves.stream().flatMap(left -> leaves.stream().map(left::apply)))
        .map(Term::hashCode)
        .doesNotHaveDuplicates();
  }

  @Test
  void freeNamesAreASet() {
    Set<Name<?>> names = Term.Var.of(X).apply(Term.Var.of(X)).freeNames();

    assertThat(names.contains(X)).isTrue();
    assertThat(names.contains(Y)).isFalse();
    assertThat(names).hasSize(1);
    assertThat(SYNTAX.equivalent(lambda(x -> x), lambda(y -> y))).isTrue();
    assertThat(SYNTAX.equivalent(lambda(x -> x), lambda(y -> UNIT))).isFalse();
  }

  @Test
  @SuppressWarnings("unchecked") // Only an unchecked cast can confuse the sorts.
  void aNameOfAnotherSortIsRefused() {
    Name<Term> confused = (Name<Term>) (Name<?>) Name.of(Type.class, "X");

    assertThatIllegalArgumentException()
        .isThrownBy(() -> SYNTAX.variable(confused))
        .withMessageStartingWith("`X` is a name of the sort Type");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SYNTAX.substitute(UNIT, confused, UNIT))
        .withMessageEndingWith("replace it by a value of that sort");
  }

  @ParameterizedTest
  @ValueSource(ints = {24, 25, 26, 63, 64, 65, 200})
  void eachOfManyNestedVariablesGetsItsOwnArgument(int count) {
    List<Name<Term>> names =
        IntStream.range(0, count)
            .mapToObj(i -> i % 2 == 0 ? Name.fresh(Term.class, "x") : Name.of(Term.class, "x" + i))
            .toList();
    List<Term> numbers = IntStream.range(0, count).<Term>mapToObj(Term.NatLit::of).toList();
    Term body = spine(names.stream().map(SYNTAX::variable).toList());
    MultiBinder<Term, Term> binder = SYNTAX.close(names, body.apply(lambda(y -> y.apply(body))));
    MultiOpened<Term, Term> opened = binder.open();

    assertThat(body.freeNames()).containsExactlyElementsOf(names);
    assertThat(binder.instantiate(numbers))
        .isEqualTo(spine(numbers).apply(lambda(y -> y.apply(spine(numbers)))));
    assertThat(opened.body().freeNames()).containsExactlyElementsOf(opened.names());
  }

  @ParameterizedTest
  @EnumSource
  void syntaxThatIsDeepOrSharedObeysTheLaws(Shape shape) {
    Term open = shape.around(Term.Var.of(X));
    Term filled = shape.around(UNIT);
    Binder<Term, Term> binder = SYNTAX.close(X, open);
    Term zero = Term.NatLit.of(0);

    assertThat(open.freeNames()).containsExactly(X);
    assertThat(open.equals(filled)).isFalse();
    assertThat(open.substitute(X, UNIT).equals(filled)).isTrue();
    assertThat(binder.instantiate(UNIT).equals(filled)).isTrue();
    assertThat(binder.instantiate(UNIT).hashCode()).isEqualTo(filled.hashCode());
    assertThat(binder.instantiate(zero).rewrite(it -> it == zero ? UNIT : it).equals(filled))
        .isTrue();
  }

  /** A waiting binder now and then lets go of arguments; in so many turns, that is certain. */
  @ParameterizedTest
  @ValueSource(ints = {300_000, 100})
  void aLoopKeepsJustTheArgumentsThatItsLambdasUse(int turnsPerThread) {
    Binder<Term, Term> turn =
        SYNTAX.bind("last", last -> lambda(n -> lambda(y -> y.apply(lambda(z -> n))).apply(last)));
    Term last = lambda(y -> y);
    WeakReference<Term> first = new WeakReference<>(last);
    for (int done = 0; done < 300_000; done += turnsPerThread) {
      last = onANewThread(turn, last, turnsPerThread);
    }
    System.gc();

    assertThat(first.refersTo(null)).isTrue();
    assertThat(last).isEqualTo(lambda(y -> y.apply(lambda(z -> UNIT))));
  }

  private static Term onANewThread(Binder<Term, Term> turn, Term start, int turns) {
    Term[] last = {start};
    Runnable loop =
        () -> {
          for (int i = 0; i < turns; i++) {
            last[0] = ((Term.App) applied(turn.instantiate(last[0]), UNIT)).function();
            assertSame(UNIT, applied(((Term.App) applied(last[0], last[0])).argument(), last[0]));
          }
        };
    CompletableFuture.runAsync(loop, Thread::startVirtualThread).join();
    return last[0];
  }

  @Test
  void aLambdaKeepsTheFarArgumentsThatItUses() {
    List<Name<Term>> names =
        IntStream.range(0, 70).mapToObj(i -> Name.fresh(Term.class, "x")).toList();
    Term uses = spine(Stream.of(0, 6, 7, 8, 69).map(i -> SYNTAX.variable(names.get(i))).toList());
    MultiBinder<Term, Term> outer = SYNTAX.close(names, lambda(x -> lambda(y -> uses)));
    Term function = outer.instantiate(IntStream.range(0, 70).mapToObj(Term.NatLit::of).toList());
    Term expected = spine(Stream.of(0, 6, 7, 8, 69).<Term>map(Term.NatLit::of).toList());

    for (int i = 0; i < 300_000; i++) {
      assertEquals(expected, applied(applied(function, UNIT), UNIT));
    }
  }

  @Test
  void onlyAVariableWhoseLambdaHasReturnedHasEscaped() {
    List<Term> kept = new ArrayList<>();
    lambda(
        y -> {
          kept.add(y);
          Lambdas.refuseEscaped(y.apply(Term.Var.of(X)));
          return y;
        });

    assertThatIllegalArgumentException()
        .isThrownBy(() -> Lambdas.refuseEscaped(Term.Var.of(X).apply(kept.getFirst())));
  }

  enum Shape {
    DEEP(3_000, t -> t.apply(UNIT)),
    DEEP_UNDER_BINDERS(300, t -> lambda(t::apply)),
    SHARED(80, t -> t.apply(t)),
    SHARED_LAMBDAS(28, t -> twice(lambda(t::apply)));

    private final int levels;

    @SuppressWarnings("ImmutableEnumChecker") // The functions are pure.
    private final UnaryOperator<Term> level;

    Shape(int levels, UnaryOperator<Term> level) {
      this.levels = levels;
      this.level = level;
    }

    Term around(Term leaf) {
      return Stream.iterate(leaf, level).skip(levels).findFirst().orElseThrow();
    }
  }

  private static Term applied(Term function, Term argument) {
    return ((Term.Lam) function).body().instantiate(argument);
  }

  private static Term twice(Term term) {
    return term.apply(term);
  }

  private static Term spine(List<Term> arguments) {
    return arguments.stream().reduce(UNIT, Term::apply);
  }

  private static Term lambda(UnaryOperator<Term> body) {
    return Term.Lam.of(Option.none(), SYNTAX.bind("y", body));
  }
}
