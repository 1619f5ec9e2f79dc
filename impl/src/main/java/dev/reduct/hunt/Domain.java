package dev.reduct.hunt;

import dev.reduct.rules.Pattern;
import dev.reduct.rules.Premise;
import dev.reduct.rules.Relation;
import dev.reduct.rules.Rule;
import java.util.BitSet;
import java.util.List;

/**
 * What a theorem is about. An instance is a value for each variable, of which the premises hold.
 *
 * @param premises a relation with one rule, whose arguments are the variables
 * @param names what each variable is called; nothing, for one that only links others
 * @param tested the other relations that tests of the theorem ask
 */
public record Domain(Relation premises, List<String> names, List<Relation> tested) {
  /**
   * Returns the variables that the premises compute from the others, such as the type of a term.
   */
  BitSet results() {
    Rule rule = premises.rules().getFirst();
    BitSet seen = new BitSet();
    BitSet computed = new BitSet();
    for (Premise premise : rule.premises()) {
      Relation relation = premise.relation();
      List<Pattern> arguments = premise.arguments();
      boolean followsOthers = arguments.stream().anyMatch(it -> it.slots().intersects(seen));
      for (int i = 0; i < arguments.size(); i++) {
        BitSet first = arguments.get(i).slots();
        first.andNot(seen);
        if (relation.kind() == Relation.Kind.JUDGMENT
            ? i > relation.subject()
            : followsOthers && !premise.isDerived()) {
          computed.or(first);
        }
        seen.or(first);
      }
    }
    BitSet results = new BitSet();
    for (int i = 0; i < names.size(); i++) {
      results.set(i, names.get(i).isEmpty() || rule.head().get(i).slots().intersects(computed));
    }
    return results;
  }
}
