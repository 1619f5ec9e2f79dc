package dev.reduct.conformance.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Configuration;
import dev.reduct.core.InferenceRule;
import dev.reduct.core.Step;
import dev.reduct.core.Store;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.metatheory.TermGenerator;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The listed rules, run as they stand, give the answers of the checker and the stepper. */
class ListedRulesTest {
  private static final int TERMS = 150;

  static Stream<String> typedLanguages() {
    return Reduct.calculi().stream()
        .filter(Calculus::isTyped)
        .map(Calculus::name)
        .filter(name -> !name.matches("equirec|ml"));
  }

  @ParameterizedTest
  @MethodSource("typedLanguages")
  void theRulesDeriveTheTypeThatTheCheckerFinds(String language) {
    Calculus checker = Reduct.calculus(language).get();
    Calculus rules = byRules(language);

    List<Diagnostics> failures =
        terms(checker)
            .map(term -> rules.derive(term.as(checker.typeOf(term).get())))
            .filter(Either::isLeft)
            .map(Either::getLeft)
            .toList();

    assertThat(failures)
        .allMatch(it -> it.first().kind().equals("undecided"))
        .hasSizeLessThan(TERMS / 10);
  }

  /** With subtyping or exceptions, the rules give a term many types. */
  @ParameterizedTest
  @ValueSource(strings = {"system-t", "stlc", "references", "system-f"})
  void theRulesRejectWhatTheCheckerFindsMismatched(String language) {
    Calculus checker = Reduct.calculus(language).get();
    Calculus rules = byRules(language);
    List<Term> terms = terms(checker).toList();
    List<Term> mismatched =
        IntStream.range(1, TERMS)
            .boxed()
            .flatMap(
                i ->
                    Stream.of(
                        terms.get(i).apply(terms.get(i - 1)),
                        terms.get(i).as(checker.typeOf(terms.get(i - 1)).get())))
            .filter(term -> checker.typeOf(term).isLeft())
            .toList();

    assertThat(mismatched)
        .hasSizeGreaterThan(TERMS)
        .allSatisfy(
            term ->
                assertThat(rules.typeOf(term).getLeft().first().kind())
                    .as("%s", term)
                    .isEqualTo("type-mismatch"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"subtyping", "full"})
  void theSubtypingRulesAgreeWithTheChecker(String language) {
    Calculus checker = Reduct.calculus(language).get();
    Calculus rules = byRules(language);
    List<Type> types =
        new ArrayList<>(
            terms(checker).map(term -> checker.typeOf(term).get()).distinct().limit(20).toList());
    Stream.of(
            "Top",
            "Bot",
            "{}",
            "{a:Top}",
            "{b:Nat, a:Nat}",
            "<a:Bot>",
            "<a:Nat, b:Nat>",
            "Top -> {a:Nat}",
            "Nat -> {}",
            "Ref Nat",
            "Ref Top",
            "Source Top",
            "Sink Nat",
            "Sink Bot",
            "Nat & Top",
            "Top & Top")
        .forEach(text -> types.add(checker.parseType(text).get()));

    for (Type s : types) {
      for (Type t : types) {
        assertThat(rules.deriveSubtype(s, t).<String>fold(it -> it.first().kind(), it -> "derived"))
            .as("%s <: %s", s, t)
            .isEqualTo(checker.deriveSubtype(s, t).isRight() ? "derived" : "type-mismatch");
      }
    }
  }

  @ParameterizedTest
  @MethodSource("typedLanguages")
  void theRulesAllowJustTheStepThatTheStepperTakes(String language) {
    Calculus calculus = Reduct.calculus(language).get();
    Calculus rules = byRules(language);
    int limit = 25;

    for (Term start : terms(calculus).toList()) {
      List<Step> trace = calculus.evaluator().steps(start).limit(limit).toList();
      Configuration state = new Configuration(start, Store.empty());
      for (Step step : trace) {
        assertThat(
                rules.successors(state.term(), state.store()).stream()
                    .map(ListedRulesTest::essence))
            .as("%s", state)
            .containsExactly(essence(step));
        state = new Configuration(step.after(), step.store());
      }
      assertThat(trace.size() == limit || rules.successors(state.term(), state.store()).isEmpty())
          .as("%s is final", state)
          .isTrue();
    }
  }

  @Test
  void aListedRuleReadsBackFromItsText() {
    assertThat(Reduct.core().rules())
        .filteredOn(InferenceRule::isInNotation)
        .hasSizeGreaterThan(150)
        .allSatisfy(
            rule ->
                assertThat(Reduct.parseRule(Source.of("rule", rule.toText())).get())
                    .isEqualTo(rule));
  }

  /** A trace says E-CaseVariant for any tag pattern; the listed rule takes plain ones only. */
  private static List<Object> essence(Step step) {
    return List.of(
        step.rule().replace("E-CaseMatch", "E-CaseVariant"),
        step.congruences(),
        step.path(),
        step.after(),
        step.store());
  }

  private static Stream<Term> terms(Calculus calculus) {
    return TermGenerator.wellTyped(calculus).withMaxSize(25).stream(1).limit(TERMS);
  }

  private static Calculus byRules(String language) {
    return Reduct.parseRulesFile(Source.of("unchanged.rules", "language " + language + ";")).get();
  }
}
