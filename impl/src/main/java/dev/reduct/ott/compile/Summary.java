package dev.reduct.ott.compile;

import dev.reduct.ott.grammar.Production;
import dev.reduct.ott.parse.Tree.Applied;
import dev.reduct.rules.Relation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Says what each formula and meta-production in the rules means, or which rules it stops. */
record Summary(Theory theory, List<ParsedRule> rules) {
  List<String> lines() {
    Map<Production, Set<String>> users = new HashMap<>();
    for (ParsedRule rule : rules) {
      for (Applied use : rule.subtrees(Applied.class).toList()) {
        users
            .computeIfAbsent(use.production().principal(), it -> new LinkedHashSet<>())
            .add(rule.name());
      }
    }
    List<String> meant = new ArrayList<>();
    List<String> lacking = new ArrayList<>();
    for (Production production : theory.grammar().productions()) {
      String meaning = production.principal() == production ? theory.meaningOf(production) : null;
      Relation relation = theory.find(production.constructor());
      if (meaning != null) {
        meant.add("means [[" + production + "]] " + meaning);
      } else if (users.containsKey(production) && relation != null && relation.lack() != null) {
        lacking.add(
            "no meaning for [[%s]], needed by %s"
                .formatted(production, String.join(", ", users.get(production))));
      }
    }
    meant.addAll(lacking);
    return meant;
  }
}
