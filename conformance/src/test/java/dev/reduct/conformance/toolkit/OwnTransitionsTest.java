package dev.reduct.conformance.toolkit;

import static dev.reduct.conformance.toolkit.Lambda.BETA;
import static dev.reduct.conformance.toolkit.Lambda.EXPR;
import static dev.reduct.conformance.toolkit.Lambda.I;
import static dev.reduct.conformance.toolkit.Lambda.OMEGA;
import static dev.reduct.conformance.toolkit.Lambda.ROOT;
import static dev.reduct.conformance.toolkit.Lambda.TEXT;
import static dev.reduct.conformance.toolkit.Lambda.call;
import static dev.reduct.conformance.toolkit.Lambda.fun;
import static dev.reduct.conformance.toolkit.Lambda.tuple;
import static dev.reduct.conformance.toolkit.Lambda.use;
import static dev.reduct.source.Diagnostics.orThrow;
import static dev.reduct.testkit.ReductAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reduct.binding.Name;
import dev.reduct.binding.Syntax;
import dev.reduct.conformance.toolkit.Lambda.Expr;
import dev.reduct.core.Term;
import dev.reduct.display.Display;
import dev.reduct.display.internal.Drawing;
import dev.reduct.dsl.Terms;
import dev.reduct.explore.TransitionSystem;
import dev.reduct.metatheory.Generator;
import dev.reduct.metatheory.Trials;
import dev.reduct.print.Doc;
import dev.reduct.print.Notation;
import dev.reduct.transition.Limits;
import dev.reduct.transition.StateGraph;
import dev.reduct.transition.Transition;
import java.lang.invoke.MethodHandles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class OwnTransitionsTest {
  sealed interface Soup {}

  enum Atom implements Soup {
    A,
    B,
    C
  }

  record Wait(Soup next) implements Soup {}

  record Both(Soup left, Soup right) implements Soup {}

  record Par(Set<Soup> members) implements Soup {}

  private static final TransitionSystem<Soup> SOUP =
      TransitionSystem.of(
              Notation.of(
                  Syntax.derive(Soup.class, MethodHandles.lookup()), OwnTransitionsTest::form),
              soup ->
                  soup instanceof Wait(var next)
                      ? List.of(new Transition<>("Go", next))
                      : List.of())
          .anywhere();

  record Counted(Expr term, int betas) {}

  private static final Expr A = use("a");
  private static final Expr REDEX = call(I, A);

  @Test
  void aRunIsLeftmostOutermostAndGoesUnderBinders() {
    Expr discards = call(fun("x", x -> fun("y", y -> call(I, y))), OMEGA);

    assertThat(BETA, discards).evaluatesTo(I).hasOneFinalState();
    assertThat(orThrow(BETA.trace(discards, Limits.DEFAULT)).rules())
        .containsExactly("Beta", "Beta");
    assertThat(BETA.steps(OMEGA).limit(3)).hasSize(3);
  }

  @Test
  void onlyTheHolesStep() {
    TransitionSystem<Expr> byName =
        ROOT.inside(e -> e instanceof Lambda.Call ? List.of(0) : List.of());

    assertThat(byName, call(call(I, A), REDEX)).stepsTo("Beta", call(A, REDEX)).isDeterministic();
    assertThat(byName, call(A, REDEX)).isFinal();
    assertThatThrownBy(() -> ROOT.inside(e -> List.of(2)).successors(call(A, A)))
        .hasMessage("2 is no position in a Call, which has 2 parts of the sort Expr");
  }

  @Test
  void theTermOfAConfigurationStepsInItsContexts() {
    Notation<Counted> text =
        Notation.of(
                Syntax.derive(Counted.class, MethodHandles.lookup()),
                it -> Doc.seq(it.term(), " | ", it.betas()))
            .and(Expr.class, Lambda::form);
    TransitionSystem<Counted> counting =
        TransitionSystem.of(
                text,
                state ->
                    ROOT.successors(state.term()).stream()
                        .map(
                            it ->
                                new Transition<>(
                                    it.rule(), new Counted(it.target(), state.betas() + 1)))
                        .toList())
            .inside(
                EXPR,
                Counted::term,
                (state, term) -> new Counted(term, state.betas()),
                e -> e instanceof Lambda.Call ? List.of(1) : List.of());

    assertThat(highlights(counting, new Counted(call(A, call(A, REDEX)), 0)))
        .containsExactly("a (a ([(fun x. x) a])) | 0", "a (a [a]) | 1");
  }

  @Test
  void aNarrowTraceIsLaidOutByTheNotation() {
    List<String> lines = new ArrayList<>();
    try (Display text = Display.text(16, lines::add)) {
      BETA.scenes(tuple(new Lambda.Text("a b c d e f"), REDEX), Limits.DEFAULT).forEach(text::show);
    }

    assertThat(lines.getLast()).isEqualTo("--> <'a b c d e f',\n     a>  [Beta]");
  }

  @Test
  void betaIsConfluent() {
    Limits few = Limits.DEFAULT.withMaxStates(50);
    Generator.of(TEXT)
        .withWeight(Lambda.Call.class, 5)
        .withWeight(Lambda.Fun.class, 4)
        .filter(e -> BETA.successors(e).size() > 1)
        .check(
            Trials.DEFAULT.withCount(100),
            e -> {
              StateGraph<Expr> graph = BETA.explore(e, few);
              Generator.assume(graph.isComplete() && !graph.hasCycle());
              assertThat(graph.finalStates()).containsExactly(orThrow(BETA.run(e, few)));
            });
  }

  @Test
  void aGraphIsDrawnInTheNotation() {
    StateGraph<Expr> graph = BETA.explore(tuple(REDEX, REDEX), Limits.DEFAULT);

    assertThat(graph).hasToString("states 4 transitions 4");
    assertThat(graph.toDot()).contains("a, (fun x. x) a").doesNotContain("Call[");
    assertThat(BETA.search(tuple(REDEX, REDEX), tuple(A, REDEX)::equals, Limits.DEFAULT).found())
        .contains(tuple(A, REDEX));
  }

  @Test
  void eachLimitEndsARun() {
    assertThat(BETA.run(OMEGA, Limits.DEFAULT.withFuel(9)).getLeft().first().kind())
        .isEqualTo("out-of-fuel");
    assertThat(BETA.run(OMEGA, Limits.DEFAULT.withTimeout(Duration.ZERO)).getLeft().first().kind())
        .isEqualTo("timeout");
    assertThat(BETA.trace(OMEGA, Limits.DEFAULT.withMaxStates(9)).getLeft().first().kind())
        .isEqualTo("too-many-states");
    assertThat(BETA.run(REDEX, Limits.DEFAULT.withFuel(1))).containsExactly(A);
  }

  @Test
  void theLastSceneNamesTheLimit() {
    List<String> lines = new ArrayList<>();
    try (Display json = Display.json(lines::add)) {
      BETA.scenes(OMEGA, Limits.DEFAULT.withFuel(1)).forEach(json::show);
    }

    assertThat(lines).hasSize(3);
    assertThat(lines.get(1)).contains("--> (fun x. x x) (fun x. x x)  [Beta]");
    assertThat(lines.get(2)).contains("\"diagnostic\"", "out-of-fuel");
  }

  @Test
  void thePageHighlightsTheVeryOccurrenceThatSteps() {
    Expr shared = fun("y", y -> fun("y", z -> tuple(y, call(I, y), call(I, y))));

    assertThat(highlights(BETA, shared))
        .containsExactly(
            "fun y. fun y'. <y, [(fun x. x) y], (fun x. x) y>",
            "fun y. fun y'. <y, [y], (fun x. x) y>",
            "fun y. fun y'. <y, y, [(fun x. x) y]>",
            "fun y. fun y'. <y, y, [y]>");
  }

  @Test
  void aHighlightedBindingKeepsItsParentheses() {
    Expr funs = new Lambda.Funs(Lambda.EXPR.close(List.of(Name.of(Expr.class, "a")), A));

    assertThat(highlights(BETA, call(A, call(I, funs))))
        .containsExactly("a ([(fun x. x) (funs a. a)])", "a [(funs a. a)]");
  }

  @Test
  void anotherOccurrenceOfAConstantIsNotHighlighted() {
    assertThat(highlights(SOUP, new Both(Atom.A, new Both(Atom.B, new Wait(Atom.A)))))
        .containsExactly("<A <B [!A]>>", "<A [<B A>]>");
    assertThat(highlights(SOUP, new Both(Atom.B, new Wait(Atom.A)))).endsWith("<B [A]>");
  }

  @Test
  void aSharedPartOfReductsOwnSyntaxIsHighlightedInItsPlace() {
    Notation<Term> calls =
        Notation.of(
            Term.SYNTAX,
            term ->
                term instanceof Term.App it
                    ? Doc.seq(it.function(), "(", it.argument(), ")")
                    : Doc.literal(term));
    Term one = Terms.nat(1);
    Term two = Terms.nat(2);
    TransitionSystem<Term> counting =
        TransitionSystem.of(
                calls, term -> term.equals(one) ? List.of(new Transition<>("Up", two)) : List.of())
            .anywhere();

    assertThat(highlights(counting, Term.App.of(two, one))).containsExactly("2([1])", "2([2])");
  }

  @Test
  void aSetThatMergesItsMembersIsHighlightedAsAWhole() {
    Soup merging = new Par(new LinkedHashSet<>(List.of(Atom.A, new Wait(Atom.A))));
    Soup distinct = new Par(new LinkedHashSet<>(List.of(Atom.A, new Wait(Atom.B))));

    assertThat(highlights(SOUP, new Both(Atom.C, merging)))
        .containsExactly("<C {A [!A]}>", "<C [{A}]>");
    assertThat(highlights(SOUP, distinct)).containsExactly("{A [!B]}", "{A [B]}");
  }

  @Test
  void withoutHolesThePageHighlightsWhatChanged() {
    TransitionSystem<Expr> whole = TransitionSystem.of(TEXT, BETA::successors);

    assertThat(highlights(whole, tuple(A, fun("y", y -> call(A, call(I, y))))))
        .containsExactly("<a, fun y. a ([(fun x. x) y])>", "<a, fun y. a [y]>");
  }

  @Test
  void deepStatesAreComparedAndStepped() {
    Expr deep = tuple(REDEX, REDEX);
    for (int i = 0; i < 4_000; i++) {
      deep = call(A, deep);
    }

    StateGraph<Expr> graph = BETA.explore(deep, Limits.DEFAULT);
    assertThat(graph).hasToString("states 4 transitions 4");
    assertThat(graph.toDot()).contains("s3");
    assertThat(highlights(BETA, deep).getLast()).contains("<a, [a]>");
  }

  @Test
  void aFailedAssertionShowsTheSteps() {
    assertThatThrownBy(() -> assertThat(BETA, REDEX).evaluatesTo(I))
        .hasMessage(
            "expected to end in fun x. x, but the run is:\n  (fun x. x) a\n  --> a  [Beta]");
    assertThatThrownBy(() -> assertThat(BETA, REDEX).alwaysSatisfies(e -> !e.equals(A)))
        .hasMessageEndingWith("--> a  [Beta]");
    assertThatThrownBy(() -> assertThat(BETA, tuple(REDEX, REDEX)).isDeterministic())
        .hasMessageContaining("has these:");
    assertThatThrownBy(() -> assertThat(BETA, REDEX).isFinal()).isInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> assertThat(BETA, REDEX).stepsTo("Eta", A)).hasMessageContaining("Eta");
    assertThatThrownBy(() -> assertThat(BETA, OMEGA).hasOneFinalState())
        .hasMessageContaining("there are 0");
    assertThatThrownBy(
            () -> assertThat(BETA, OMEGA).withLimits(Limits.DEFAULT.withFuel(3)).endsIn(e -> true))
        .hasMessageContaining("the step limit");
    assertThatThrownBy(() -> assertThat(TEXT, REDEX).isEqualTo(A))
        .hasMessage("expected:\n  a\nbut was:\n  (fun x. x) a");
    assertThatThrownBy(() -> assertThat(TEXT, REDEX).isClosed()).hasMessageContaining("[a]");
    assertThatThrownBy(() -> assertThat(TEXT, REDEX).parsesBackWith(text -> A))
        .hasMessageContaining("is read as");
  }

  private static Doc form(Soup soup) {
    return switch (soup) {
      case Atom atom -> Doc.literal(atom);
      case Wait(var next) -> Doc.seq("!", next);
      case Par(var members) -> Doc.seq("{", Doc.separated(members, " "), "}");
      case Both(var left, var right) -> Doc.seq("<", left, " ", right, ">");
    };
  }

  private static <S> List<String> highlights(TransitionSystem<S> system, S start) {
    return system
        .scenes(start, Limits.DEFAULT)
        .skip(1)
        .flatMap(scene -> ((Drawing) scene).panes().get().stream().limit(2))
        .map(pane -> pane.rows().getFirst().text())
        .map(
            it ->
                new StringBuilder(it.text())
                    .insert(it.end(), ']')
                    .insert(it.start(), '[')
                    .toString())
        .toList();
  }
}
