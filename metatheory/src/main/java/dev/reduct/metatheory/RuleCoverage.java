package dev.reduct.metatheory;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.core.Calculus;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Step;
import dev.reduct.core.Term;
import dev.reduct.core.TypingJudgment;
import dev.reduct.derivation.Derivation;
import dev.reduct.transition.Limits;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How often some terms used each rule of typing, subtyping and evaluation. It is immutable. */
public final class RuleCoverage {
  private final SortedMap<String, Long> uses = new TreeMap<>();

  private RuleCoverage() {}

  static RuleCoverage of(Calculus calculus, Stream<Term> terms, long fuel) {
    RuleCoverage coverage = new RuleCoverage();
    RuleNames.of(calculus).forEach(rule -> coverage.uses.put(rule, 0L));
    Evaluator evaluator = calculus.evaluator().withLimits(Limits.DEFAULT.withFuel(fuel));
    terms.forEach(
        term ->
            evaluator
                .steps(calculus.isTyped() ? coverage.derive(calculus, term) : term)
                .forEach(coverage::count));
    return coverage;
  }

  /** Returns the number of uses of each rule, by name. */
  public Map<String, Long> uses() {
    return Collections.unmodifiableMap(uses);
  }

  /**
   * Returns the rules of the language that no term used. T-Loc, T-Inert and E-Global are never
   * among them: they are for locations, stuck terms and definitions, which no closed program needs.
   */
  public List<String> unused() {
    return uses.entrySet().stream()
        .filter(it -> it.getValue() == 0)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Returns a line for each rule, with the number of its uses. */
  @Override
  public String toString() {
    return uses.entrySet().stream()
        .map(it -> "%-16s %d".formatted(it.getKey(), it.getValue()))
        .collect(Collectors.joining("\n"));
  }

  /** Counts the rules of the term's derivation, and returns the term to run. */
  private Term derive(Calculus calculus, Term term) {
    Derivation root = orThrow(calculus.derive(term));
    Deque<Derivation> waiting = new ArrayDeque<>(List.of(root));
    while (!waiting.isEmpty()) {
      Derivation derivation = waiting.pop();
      count(derivation.rule());
      waiting.addAll(derivation.premises());
    }
    return ((TypingJudgment) root.conclusion()).term();
  }

  private void count(Step step) {
    count(step.rule());
    step.congruences().forEach(this::count);
  }

  private void count(String rule) {
    uses.merge(rule, 1L, Long::sum);
  }
}
