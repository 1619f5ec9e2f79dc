package dev.reduct.ott.compile;

import dev.reduct.ott.compile.EvaluationContexts.Layer;
import dev.reduct.ott.grammar.Symbol;
import dev.reduct.ott.parse.Tree;
import dev.reduct.ott.parse.Tree.Applied;
import dev.reduct.rules.Relation;
import dev.reduct.rules.Rule;
import dev.reduct.signature.Sort;
import dev.reduct.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the rules of a judgment that may be a step. Where they use evaluation contexts, it finds
 * the congruences that say the same, along which a run can refocus.
 */
final class StepRules {
  /**
   * Keeps the variables of a context's production apart from those of the rule that it goes into.
   */
  private static final String APART = "~";

  private final Theory theory;
  private final EvaluationContexts contexts;
  private final Mirror mirror;
  private final List<ParsedRule> rules;
  private final int from;
  private final int to;

  StepRules(Theory theory, EvaluationContexts contexts, Mirror mirror, List<ParsedRule> rules) {
    this.theory = theory;
    this.contexts = contexts;
    this.mirror = mirror;
    this.from = mirror.subject(rules);
    this.to = mirror.counterpart(from);
    this.rules = rules.stream().flatMap(this::byLayers).toList();
  }

  Mirror mirror() {
    return mirror;
  }

  int subject() {
    return from;
  }

  void addAll() {
    Relation relation = theory.relationOf(mirror.judgment());
    if (mirror.isDirectedElsewhere(rules)) {
      rules.forEach(rule -> relation.add(RuleCompiler.compile(theory, rule, null)));
    } else {
      relation.setStep(from);
      rules.forEach(rule -> relation.add(compile(rule, relation)));
    }
  }

  private Rule compile(ParsedRule rule, Relation own) {
    return mirror.isCongruence(rule, from)
        ? RuleCompiler.congruence(theory, rule, own)
        : RuleCompiler.compile(theory, rule, null);
  }

  /** Tells whether some rule takes a step within a part. */
  boolean goesInside() {
    return rules.stream()
        .anyMatch(it -> mirror.isCongruence(it, from) || withoutContext(it) != null);
  }

  /** Returns the rules that ask for a step, and then change nothing. */
  Stream<ParsedRule> idle() {
    return rules.stream().filter(it -> !it.recursions().isEmpty() && mirror.changesNothing(it));
  }

  /** Tells whether one use of the judgment may be any number of steps. */
  boolean isClosure() {
    return rules.stream().anyMatch(it -> it.recursions().size() > 1)
        || (!goesInside() && rules.stream().anyMatch(mirror::isReflexive));
  }

  /**
   * Returns the relation of the steps that leave their context alone, as axioms and congruences. If
   * the rules are not of that kind, it is the judgment's own.
   */
  Relation local() {
    Relation whole = theory.relationOf(mirror.judgment());
    List<ParsedRule> inContext = rules.stream().filter(it -> withoutContext(it) != null).toList();
    Set<List<Layer>> kinds = inContext.stream().map(this::layersOf).collect(Collectors.toSet());
    if (kinds.size() != 1
        || !isClosedUnderNesting(kinds.iterator().next())
        || rules.stream().anyMatch(it -> !it.recursions().isEmpty())) {
      return whole;
    }
    Relation local =
        theory.add(Relation.Kind.JUDGMENT, whole.sorts(), whole.form(), mirror.judgment().place());
    local.setStep(from);
    inContext.forEach(
        rule ->
            local.add(
                RuleCompiler.compile(theory, Objects.requireNonNull(withoutContext(rule)), null)));
    Applied step = anyStep();
    ParsedRule identity =
        new ParsedRule(
            "", mirror.judgment().place(), List.of(new ParsedRule.Line(step, step.place())), step);
    lifted(identity, kinds.iterator().next()).forEach(rule -> local.add(compile(rule, local)));
    return local;
  }

  private Applied anyStep() {
    Span place = mirror.judgment().place();
    List<Sort> sorts = mirror.judgment().parts();
    List<Tree> parts =
        IntStream.range(0, sorts.size())
            .<Tree>mapToObj(
                i ->
                    new Tree.Variable(
                        new Symbol(sorts.get(i), sorts.get(i).hint(), List.of(Integer.toString(i))),
                        place))
            .toList();
    return new Applied(mirror.judgment(), parts, place);
  }

  //  t --> t' gives E[t] --> E[t']: one congruence for each production of E says the same.
  private Stream<ParsedRule> byLayers(ParsedRule rule) {
    ParsedRule bare = withoutContext(rule);
    if (bare == null
        || bare.recursions().size() != 1
        || !bare.recursions().getFirst().isSameAs(bare.conclusion())
        || bare.premises().size() != 1
        || !mirror.isPassedOn(bare, from)) {
      return Stream.of(rule);
    }
    List<Layer> layers = layersOf(rule);
    return isClosedUnderNesting(layers) || layers.stream().allMatch(it -> it.inner() == null)
        ? lifted(bare, layers)
        : Stream.of(rule);
  }

  private Stream<ParsedRule> lifted(ParsedRule bare, List<Layer> layers) {
    return layers.stream()
        .filter(it -> !it.isHole())
        .map(
            layer -> {
              List<Tree> parts = new ArrayList<>(bare.conclusion().parts());
              for (int side : List.of(from, to)) {
                Tree filler = parts.get(side);
                parts.set(
                    side,
                    layer
                        .term()
                        .mapVariables(it -> it.symbol().equals(layer.gap()) ? filler : apart(it)));
              }
              return bare.withConclusion(parts);
            });
  }

  private static Tree apart(Tree.Variable variable) {
    Symbol symbol = variable.symbol();
    return new Tree.Variable(
        new Symbol(symbol.sort(), symbol.root() + APART, symbol.suffix()), variable.place());
  }

  private static boolean isClosedUnderNesting(List<Layer> layers) {
    return layers.stream().anyMatch(Layer::isHole)
        && layers.stream()
            .allMatch(
                it ->
                    it.isHole()
                        || (it.inner() != null
                            && layers.stream()
                                .allMatch(
                                    other ->
                                        Objects.requireNonNull(it.inner())
                                            .sort()
                                            .includes(other.production().sort()))));
  }

  private List<Layer> layersOf(ParsedRule rule) {
    return contexts.layersOf(rule.conclusion().parts().get(from)).orElseThrow();
  }

  /**
   * Returns {@code l --> r} for a rule {@code E[l] --> E[r]} that says nothing else of {@code E}.
   */
  private @Nullable ParsedRule withoutContext(ParsedRule rule) {
    List<Tree> parts = new ArrayList<>(rule.conclusion().parts());
    Tree left = parts.get(from);
    Tree right = parts.get(to);
    if (contexts.layersOf(left).isEmpty()
        || !left.hasRootOf(right)
        || !left.children().getFirst().isSameAs(right.children().getFirst())
        || rule.occurrences(left.symbols().getFirst()) != 2) {
      return null;
    }
    parts.set(from, left.children().getLast());
    parts.set(to, right.children().getLast());
    return rule.withConclusion(parts);
  }
}
