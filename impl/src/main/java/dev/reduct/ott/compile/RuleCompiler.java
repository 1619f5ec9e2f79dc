package dev.reduct.ott.compile;

import dev.reduct.ott.parse.Tree;
import dev.reduct.ott.parse.Tree.Applied;
import dev.reduct.rules.Pattern;
import dev.reduct.rules.Premise;
import dev.reduct.rules.Relation;
import dev.reduct.rules.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the engine's rule of a written one. */
final class RuleCompiler {
  private RuleCompiler() {}

  static Clause clauseFor(Theory theory, ParsedRule rule, @Nullable Tree result) {
    List<Tree> trees = Stream.concat(rule.trees(), Stream.ofNullable(result)).toList();
    Clause clause = Clause.of(theory, rule.name(), rule.place(), trees);
    clause.startLine(0, rule.conclusion().place());
    return clause;
  }

  /** Returns the rule, with the result of a function as one more argument. */
  static Rule compile(Theory theory, ParsedRule rule, @Nullable Tree result) {
    Clause clause = clauseFor(theory, rule, result);
    List<Pattern> head = new ArrayList<>(clause.head(rule.conclusion()));
    if (result != null) {
      head.add(clause.pattern(result, rule.conclusion().production().sort().family()));
    }
    addPremises(clause, rule, null);
    return clause.rule(head, null);
  }

  /** Returns a congruence, whose one premise of its own judgment asks {@code relation}. */
  static Rule congruence(Theory theory, ParsedRule rule, Relation relation) {
    Clause clause = clauseFor(theory, rule, null);
    List<Pattern> head = clause.head(rule.conclusion());
    return clause.rule(head, addPremises(clause, rule, relation));
  }

  private static @Nullable Premise addPremises(
      Clause clause, ParsedRule rule, @Nullable Relation own) {
    Premise recursion = null;
    for (int i = 0; i < rule.premises().size(); i++) {
      ParsedRule.Line line = rule.premises().get(i);
      Tree tree = line.tree();
      clause.startLine(i + 1, line.place());
      if (tree == null) {
        clause.refuse(
            line.place(),
            "this premise is written for a proof assistant",
            "state it as a formula, and say what that means with `%! means`");
      } else if (own != null
          && tree instanceof Applied step
          && step.production() == rule.conclusion().production()) {
        recursion = clause.add(own, clause.parts(step), false);
      } else {
        Formulas.require(clause, tree);
      }
    }
    return recursion;
  }
}
