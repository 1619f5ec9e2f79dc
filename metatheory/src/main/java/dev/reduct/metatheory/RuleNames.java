package dev.reduct.metatheory;

import dev.reduct.core.Calculus;
import dev.reduct.core.Feature;
import dev.reduct.metatheory.syntax.Disciplines;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The rules that a closed program can use. They are those that the calculus lists, except where the
 * checker's algorithm departs from the declarative rules.
 */
final class RuleNames {
  private RuleNames() {}

  static Set<String> of(Calculus calculus) {
    Set<Feature> features = calculus.features();
    Set<String> rules = new HashSet<>();
    calculus.rules().forEach(rule -> rules.add(rule.name()));
    rules.removeAll(List.of("T-Loc", "T-Inert", "E-Global", "S-Trans", "S-Bot"));
    if (rules.remove("T-Match")) {
      rules.add("T-Case");
    }
    if (!features.contains(Feature.SUBTYPING)) {
      rules.removeIf(rule -> rule.startsWith("S-"));
    }
    if (!features.contains(Feature.POLYMORPHISM)) {
      rules.remove("S-TVar");
    }
    if (!calculus.isTyped()) {
      rules.removeIf(rule -> rule.startsWith("E-Ascribe"));
    } else if (Disciplines.infersTypes(calculus)) {
      // Inference inserts type applications.
      rules.addAll(List.of("E-TApp", "E-TappTabs"));
    } else if (features.contains(Feature.EXCEPTIONS)) {
      // The checker gives an exception the type Bot.
      rules.addAll(List.of("T-Sub", "S-Bot"));
    }
    return rules;
  }
}
