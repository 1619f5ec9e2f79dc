package dev.reduct.ott.compile;

import dev.reduct.ott.grammar.Symbol;
import dev.reduct.ott.parse.Dots;
import dev.reduct.ott.parse.Tree;
import dev.reduct.ott.parse.Tree.Applied;
import dev.reduct.ott.parse.Tree.Spread;
import dev.reduct.rules.Pattern;
import dev.reduct.rules.Prover;
import dev.reduct.rules.Relation;
import dev.reduct.rules.builtin.Builtin;
import dev.reduct.rules.builtin.Sequences;
import dev.reduct.signature.Sort;
import dev.reduct.source.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a formula into premises. */
final class Formulas {
  private Formulas() {}

  static void require(Clause clause, Tree formula) {
    if (!(formula instanceof Applied tree)) {
      clause.refuse(
          formula.place(),
          "a variable that stands for a formula has no meaning",
          "write the formula itself");
      return;
    }
    List<Tree> parts = tree.parts();
    switch (clause.origin.theory().connectiveOf(tree)) {
      case null ->
          clause.add(
              clause.origin.theory().relationOf(tree.production()), clause.parts(tree), false);
      case AND -> parts.forEach(part -> requireAll(clause, part));
      case OR -> requireAny(clause, parts);
      case NOT -> forbid(clause, parts.getFirst());
      case IMPLIES -> negate(clause, tree, inner -> forbid(inner, tree));
      case EXISTS -> exists(clause, parts, inner -> require(inner, parts.getLast()));
      case FORALL -> {
        if (range(parts) instanceof Spread each) {
          ListForms.forEach(clause, each, inner -> require(inner, each.item().parts().getFirst()));
        } else {
          negate(clause, tree, inner -> forbid(inner, tree));
        }
      }
    }
  }

  private static void forbid(Clause clause, Tree formula) {
    List<Tree> parts = formula.children();
    Connective connective = clause.origin.theory().connectiveOf(formula);
    if (connective == Connective.NOT) {
      require(clause, parts.getFirst());
    } else if (connective == Connective.IMPLIES) {
      require(clause, parts.getFirst());
      forbid(clause, parts.getLast());
    } else if (connective == Connective.FORALL && range(parts) == null) {
      exists(clause, parts, inner -> forbid(inner, parts.getLast()));
    } else if (formula instanceof Applied equality
        && isEquality(clause, equality)
        && isShared(clause, equality)) {
      List<Sort> sorts = equality.production().parts();
      Builtin.Use use =
          new Builtin.Use(sorts, equality.production().constructor(), word -> Optional.empty());
      clause.add(
          Relation.of(Objects.requireNonNull(Builtin.named("differ").orElseThrow().at(use)), sorts),
          clause.parts(equality),
          false);
    } else {
      negate(clause, formula, inner -> require(inner, formula));
    }
  }

  private static boolean isEquality(Clause clause, Applied formula) {
    return Objects.requireNonNullElse(clause.origin.theory().meaningOf(formula.production()), "")
        .startsWith("equal(");
  }

  private static boolean isShared(Clause clause, Tree formula) {
    return formula.subtrees().stream().noneMatch(Spread.class::isInstance)
        && formula.symbols().stream().allMatch(new Outside(clause.origin, formula)::has);
  }

  /**
   * Requires that {@code body} has no solution. A variable that only {@code formula} has may be
   * anything.
   */
  private static void negate(Clause clause, Tree formula, Consumer<Clause> body) {
    Clause inner = clause.inner();
    body.accept(inner);
    List<Object> shared =
        inner.variables.keySet().stream().filter(new Outside(clause.origin, formula)::has).toList();
    Relation positive = relationOf(clause, shared, List.of(inner));
    clause.add(
        Relation.of(Prover.negation(positive), positive.sorts()),
        arguments(clause, shared, List.of(inner)),
        false);
  }

  private static void requireAny(Clause clause, List<Tree> formulas) {
    List<Clause> cases = formulas.stream().map(it -> clause.inner()).toList();
    IntStream.range(0, cases.size()).forEach(i -> require(cases.get(i), formulas.get(i)));
    List<Object> shared =
        cases.stream().flatMap(it -> it.variables.keySet().stream()).distinct().toList();
    clause.add(relationOf(clause, shared, cases), arguments(clause, shared, cases), false);
  }

  private static Relation relationOf(Clause outer, List<Object> shared, List<Clause> cases) {
    List<Sort> sorts =
        shared.stream()
            .map(key -> ownerOf(key, cases).variable(key, ownerOf(key, cases)).sort())
            .toList();
    Relation relation = outer.origin.theory().addCondition(sorts, outer.origin.place());
    cases.forEach(it -> relation.add(it.rule(arguments(it, shared, cases), null)));
    return relation;
  }

  private static List<Pattern> arguments(Clause clause, List<Object> shared, List<Clause> cases) {
    return shared.stream().<Pattern>map(key -> clause.variable(key, ownerOf(key, cases))).toList();
  }

  private static Clause ownerOf(Object key, List<Clause> cases) {
    return cases.stream().filter(it -> it.variables.containsKey(key)).findFirst().orElseThrow();
  }

  private static void requireAll(Clause clause, Tree formulas) {
    switch (formulas) {
      case Spread each -> ListForms.forEach(clause, each, inner -> requireAll(inner, each.item()));
      case Tree.Sequence all -> all.entries().forEach(it -> requireAll(clause, it));
      case Tree.Item all -> all.parts().forEach(it -> requireAll(clause, it));
      default -> require(clause, formulas);
    }
  }

  /**
   * The variable of a quantifier is its own: the rule's variable of that name comes back after it.
   */
  private static void exists(Clause clause, List<Tree> parts, Consumer<Clause> body) {
    List<Symbol> bound = parts.getFirst().symbols();
    Map<Object, Pattern.Variable> hidden = new HashMap<>(clause.variables);
    hidden.keySet().retainAll(bound);
    bound.forEach(clause.variables::remove);
    if (range(parts) instanceof Spread range) {
      Pattern.Variable extent =
          clause.variable(Clause.Extent.of(1, range.upper()), clause.grammar().listOf(List.of()));
      Pattern.Variable index = clause.variable(bound.getFirst(), bound.getFirst().sort());
      clause.derive(
          Sequences.projection(index.sort(), 1),
          extent,
          index,
          clause.temporary(Objects.requireNonNull(extent.sort().item())));
    }
    Map<Symbol, Pattern.Variable> projections = new HashMap<>(clause.projections);
    clause.projections.clear();
    body.accept(clause);
    clause.projections.clear();
    clause.projections.putAll(projections);
    bound.forEach(clause.variables::remove);
    clause.variables.putAll(hidden);
  }

  //  forall i isin 1 -- m . formula
  private static @Nullable Tree range(List<Tree> parts) {
    if (parts.size() == 3
        && parts.get(0) instanceof Tree.Variable(Symbol index, Span place)
        && parts.get(1) instanceof Tree.Variable(Symbol bound, Span at)) {
      return Dots.spread(
          new Tree.Item(List.of(parts.get(2)), place),
          index.toString(),
          1,
          bound.toString(),
          parts.get(2).place());
    }
    return null;
  }
}
