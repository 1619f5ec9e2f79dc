package dev.reduct.json;

import static dev.reduct.dsl.Terms.lam;
import static dev.reduct.dsl.Terms.nat;
import static dev.reduct.dsl.Terms.typeLam;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.binding.Syntax;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.core.Term;
import dev.reduct.source.Source;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.lang.invoke.MethodHandles;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class LargeTreesTest {
  private static final int DEPTH = Boolean.getBoolean("reduct.slow") ? 100_000 : 10_000;
  private static final JsonFormat<Term> TERMS = JsonFormat.of(Term.class);

  @Test
  void sharedPartsStaySharedUnderABinder() {
    Term term = lam("x", x -> iterated(60, x, it -> it.apply(it)));

    String json = TERMS.write(term);
    Term.Lam back = (Term.Lam) TERMS.read(json).get();

    assertThat(json).hasSizeLessThan(1 << 14);
    assertThat(back.equals(term)).isTrue();
    Term.App body = (Term.App) BinderNode.of(back.body()).indexedBody();
    assertThat(body.function() == body.argument()).isTrue();
  }

  @Test
  void aPartIsSharedUnderBindersOfDifferentSorts() {
    Term term =
        lam("x", x -> iterated(60, x, it -> lam("y", y -> it).apply(typeLam("X", y -> it))));

    assertThat(TERMS.read(TERMS.write(term)).get().equals(term)).isTrue();
  }

  @Test
  void aSharedLeafComesBackAsOne() {
    Term one = nat(1);

    Term.App back = (Term.App) TERMS.read(TERMS.write(one.apply(one))).get();

    assertThat(back.function()).isSameAs(back.argument());
  }

  @Test
  void ownRecordsStayShared() {
    Own.Expr closed = iterated(60, Own.free("a"), it -> Own.call(it, it));
    Own.Expr open = Own.fun("x", x -> iterated(60, x, it -> Own.call(it, it)));

    Own.Call back = (Own.Call) Own.JSON.read(Own.JSON.write(closed)).get();

    assertThat(Own.JSON.write(closed)).hasSizeLessThan(1 << 13);
    assertThat(back.function() == back.argument()).isTrue();
    assertThat(Own.SYNTAX.equivalent(back, closed)).isTrue();
    assertThat(Own.SYNTAX.equivalent(Own.JSON.read(Own.JSON.write(open)).get(), open)).isTrue();
  }

  @Test
  void aConstructorFindsItsVariableInAPartThatOtherBindersShare() {
    UnaryOperator<Own.Expr> calls = x -> iterated(8, x, it -> Own.call(it, x));
    UnaryOperator<Own.Expr> strict =
        y -> new Own.Strict(Own.SYNTAX.bind("s", s -> Own.call(calls.apply(s), y)));
    Own.Expr expr = Own.call(Own.fun("x", calls), Own.fun("y", strict));

    String json = Own.JSON.write(expr);

    assertThat(json).contains("\"ref\"");
    assertThat(Own.JSON.read(json)).isEqualTo(Either.right(expr));
  }

  @Test
  void ownRecordsAreSharedUnderBindersOfDifferentSorts() {
    Own.Expr expr =
        Own.fun(
            "x", x -> iterated(60, x, it -> Own.call(Own.fun("y", y -> it), Own.splice(t -> it))));

    assertThat(Own.SYNTAX.equivalent(Own.JSON.read(Own.JSON.write(expr)).get(), expr)).isTrue();
  }

  @Test
  void whatASharedOptionHoldsIsShared() {
    record Twice(Option<Twice> left, Option<Twice> right) {}
    JsonFormat<Twice> format = JsonFormat.of(Syntax.derive(Twice.class, MethodHandles.lookup()));
    Twice top = iterated(60, Option.<Twice>none(), it -> Option.some(new Twice(it, it))).get();

    Twice back = format.read(format.write(top)).get();

    assertThat(back.left().get() == back.right().get()).isTrue();
  }

  @Test
  void aDeepTermIsWrittenInShallowPieces() {
    Term term = lam("x", x -> iterated(DEPTH, x, it -> lam("y", y -> x.apply(it))));

    String json = TERMS.write(term);

    assertThat(JsonInput.parse(Source.of("a.json", json)).height).isLessThan(64);
    assertThat(TERMS.read(json).get().equals(term)).isTrue();
  }

  @Test
  void deepRecordsComeBack() {
    Own.Expr expr = Own.fun("x", x -> iterated(DEPTH, x, it -> new Own.Repeat(1, it)));

    assertThat(Own.SYNTAX.equivalent(Own.JSON.read(Own.JSON.write(expr)).get(), expr)).isTrue();
  }

  @Test
  void aDocumentThatAnotherToolHasNestedDeeplyIsRead() {
    String root =
        "{\"operand\":".repeat(DEPTH)
            + "{\"case\":\"Term.Fail\"}"
            + ",\"case\":\"Term.Fix\"}".repeat(DEPTH);

    Term back =
        TERMS
            .read("{\"root\":" + root + ",\"shared\":[],\"version\":1,\"format\":\"reduct\"}")
            .get();

    assertThat(back.equals(iterated(DEPTH, (Term) Term.Fail.of(), Term.Fix::of))).isTrue();
  }

  private static <T> T iterated(int times, T start, UnaryOperator<T> step) {
    T result = start;
    for (int i = 0; i < times; i++) {
      result = step.apply(result);
    }
    return result;
  }
}
