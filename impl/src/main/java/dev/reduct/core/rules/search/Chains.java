package dev.reduct.core.rules.search;

import dev.reduct.core.rules.notation.Claim;
import dev.reduct.core.rules.notation.Clause;
import dev.reduct.core.rules.notation.Schema;
import dev.reduct.core.rules.notation.Schema.Meta;
import dev.reduct.core.rules.tree.Head;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The ways from one type constructor to another: sequences of subtyping rules, joined by S-Trans.
 *
 * <p>Transitivity is admissible for the built-in rules, so two of them never need to meet. Nor need
 * a rule follow itself if it only relates the parts of one constructor, or come twice if it has no
 * metavariables. For most changes that leaves finitely many chains, and a failure is a proof.
 */
final class Chains {
  private static final int MOST_CHANGED_LINKS = 2;

  /** The empty chain stands for all those that are too long to try. */
  private static final List<Clause> TOO_LONG = List.of();

  private final List<Clause> rules;
  private final Set<String> builtIn;
  private final Map<List<Head>, List<List<Clause>>> known = new ConcurrentHashMap<>();

  Chains(List<Clause> rules, Set<String> builtIn) {
    this.rules = rules;
    this.builtIn = builtIn;
  }

  /** Tells whether S-Refl is the only rule. */
  boolean isEquality() {
    return rules.size() == 1 && isReflexivity(rules.getFirst());
  }

  /** Returns the chains, shortest first, and then an empty one if there are more. */
  List<List<Clause>> between(Head subtype, Head supertype) {
    return known.computeIfAbsent(List.of(subtype, supertype), key -> find(subtype, supertype));
  }

  private List<List<Clause>> find(Head subtype, Head supertype) {
    Set<List<Clause>> found = new LinkedHashSet<>();
    for (Clause rule : rules) {
      if (!isReflexivity(rule) && fits(left(rule), subtype)) {
        extend(List.of(rule), supertype, found);
      }
    }
    List<List<Clause>> chains = new ArrayList<>(found);
    chains.sort(
        Comparator.comparingInt(chain -> chain.isEmpty() ? Integer.MAX_VALUE : chain.size()));
    if (subtype == supertype
        && rules.stream()
            .noneMatch(
                rule -> left(rule) == subtype && right(rule) == subtype && isCongruence(rule))) {
      rules.stream().filter(this::isReflexivity).forEach(rule -> chains.addFirst(List.of(rule)));
    }
    return List.copyOf(chains);
  }

  private void extend(List<Clause> chain, Head target, Set<List<Clause>> found) {
    Clause last = chain.getLast();
    if (!leadsTo(right(last), target, new HashSet<>())) {
      return;
    }
    if (chain.stream().filter(rule -> !isBuiltIn(rule)).count() > MOST_CHANGED_LINKS) {
      found.add(TOO_LONG);
      return;
    }
    if (fits(right(last), target)) {
      found.add(chain);
    }
    // A built-in rule with any type on its right reaches the target itself, if anything does.
    if (!builtIn.contains(RuleBook.TRANSITIVITY) || (isBuiltIn(last) && right(last) == null)) {
      return;
    }
    for (Clause next : rules) {
      boolean isRedundant =
          isReflexivity(next)
              || (isBuiltIn(last) && isBuiltIn(next))
              || (next.equals(last) && isStructural(next))
              || (next.metavariables().isEmpty() && chain.contains(next));
      if (!isRedundant && fits(right(last), left(next))) {
        extend(Stream.concat(chain.stream(), Stream.of(next)).toList(), target, found);
      }
    }
  }

  private boolean leadsTo(@Nullable Head from, Head target, Set<Head> seen) {
    return from == null
        || from == target
        || (seen.add(from)
            && rules.stream()
                .anyMatch(
                    rule ->
                        !isReflexivity(rule)
                            && fits(left(rule), from)
                            && leadsTo(right(rule), target, seen)));
  }

  /** Tells whether the rule, with S-Refl for the parts, relates each type of its form to itself. */
  private boolean isCongruence(Clause rule) {
    return isBuiltIn(rule) || isStructural(rule);
  }

  /** Tells whether the rule is {@code K S1 S2 <: K T1 T2}, and relates only each Si to its Ti. */
  private static boolean isStructural(Clause rule) {
    Claim.Subtype conclusion = (Claim.Subtype) rule.inferred();
    if (!(conclusion.subtype() instanceof Schema.Form s
        && conclusion.supertype() instanceof Schema.Form t
        && s.head() == t.head())) {
      return false;
    }
    Map<Schema, Integer> positions = new HashMap<>();
    for (int i = 0; i < s.parts().size(); i++) {
      for (Schema part : List.of(s.parts().get(i), t.parts().get(i))) {
        if (!(part instanceof Meta) || positions.getOrDefault(part, i) != i) {
          return false;
        }
        positions.put(part, i);
      }
    }
    return rule.given().stream()
        .allMatch(
            premise ->
                premise instanceof Claim.Subtype it
                    && positions.containsKey(it.subtype())
                    && positions.get(it.subtype()).equals(positions.get(it.supertype())));
  }

  private boolean isReflexivity(Clause rule) {
    return isBuiltIn(rule) && rule.name().equals(RuleBook.REFLEXIVITY);
  }

  private boolean isBuiltIn(Clause rule) {
    return builtIn.contains(rule.name());
  }

  private static boolean fits(@Nullable Head one, @Nullable Head other) {
    return one == null || other == null || one == other;
  }

  private static @Nullable Head left(Clause rule) {
    return rule.headOf(rule.subject());
  }

  private static @Nullable Head right(Clause rule) {
    return rule.headOf(((Claim.Subtype) rule.inferred()).supertype());
  }
}
