package dev.reduct.core.rules.compile;

import dev.reduct.core.rules.notation.Claim;
import dev.reduct.core.rules.notation.Clause;
import dev.reduct.core.rules.notation.Schema;
import dev.reduct.core.rules.notation.Schema.Meta;
import dev.reduct.core.rules.syntax.Head;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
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

  /** A sequence of rules. If it is cut, it stands for all longer chains that begin with it. */
  record Chain(List<Clause> links, boolean isCut) {}

  private final List<Clause> rules;
  private final Predicate<String> builtIn;
  private final boolean isEquality;

  Chains(List<Clause> rules, Predicate<String> builtIn) {
    this.rules = rules;
    this.builtIn = builtIn;
    this.isEquality = rules.size() == 1 && isReflexivity(rules.getFirst());
  }

  /** Tells whether S-Refl is the only rule. */
  boolean isEquality() {
    return isEquality;
  }

  /** Returns the chains, shortest first, and then those that are cut. */
  List<Chain> between(Head subtype, Head supertype) {
    Set<Chain> found = new LinkedHashSet<>();
    for (Clause rule : rules) {
      if (!isReflexivity(rule) && fits(rule.subjectHead(), subtype)) {
        extend(List.of(rule), supertype, found);
      }
    }
    List<Chain> chains = new ArrayList<>(found);
    chains.sort(Comparator.comparing(Chain::isCut).thenComparingInt(it -> it.links.size()));
    if (subtype == supertype
        && rules.stream()
            .noneMatch(
                rule ->
                    rule.subjectHead() == subtype
                        && rule.resultHead() == subtype
                        && isCongruence(rule))) {
      rules.stream()
          .filter(this::isReflexivity)
          .forEach(rule -> chains.addFirst(new Chain(List.of(rule), false)));
    }
    return List.copyOf(chains);
  }

  private void extend(List<Clause> chain, Head target, Set<Chain> found) {
    Clause last = chain.getLast();
    if (!leadsTo(last.resultHead(), target, new HashSet<>())) {
      return;
    }
    if (chain.stream().filter(rule -> !isBuiltIn(rule)).count() > MOST_CHANGED_LINKS) {
      found.add(new Chain(upToFirstChange(chain), true));
      return;
    }
    if (fits(last.resultHead(), target)) {
      found.add(new Chain(chain, false));
    }
    // Stop after a built-in rule whose supertype may be any type: it can reach the target directly.
    if (!builtIn.test(RuleBook.TRANSITIVITY) || (isBuiltIn(last) && last.resultHead() == null)) {
      return;
    }
    for (Clause next : rules) {
      boolean isRedundant =
          isReflexivity(next)
              || (isBuiltIn(last) && isBuiltIn(next))
              || (next.equals(last) && isStructural(next))
              || (next.metavariables().isEmpty() && chain.contains(next));
      if (!isRedundant && fits(last.resultHead(), next.subjectHead())) {
        extend(Stream.concat(chain.stream(), Stream.of(next)).toList(), target, found);
      }
    }
  }

  private List<Clause> upToFirstChange(List<Clause> chain) {
    return chain.subList(0, (int) chain.stream().takeWhile(this::isBuiltIn).count() + 1);
  }

  private boolean leadsTo(@Nullable Head from, Head target, Set<Head> seen) {
    return from == null
        || from == target
        || (seen.add(from)
            && rules.stream()
                .anyMatch(
                    rule ->
                        !isReflexivity(rule)
                            && fits(rule.subjectHead(), from)
                            && leadsTo(rule.resultHead(), target, seen)));
  }

  /** Tells whether the rule, with S-Refl for the parts, relates each type of its form to itself. */
  private boolean isCongruence(Clause rule) {
    return isBuiltIn(rule) || isStructural(rule);
  }

  /**
   * Tells whether the rule is {@code K S1 S2 <: K T1 T2}, and relates only each Si to its Ti. A
   * part may lie under a binder, if both sides bind one name and assume the same of it.
   */
  private static boolean isStructural(Clause rule) {
    Claim.Judgment conclusion = rule.inferred();
    if (!(conclusion.subject() instanceof Schema.Form s
        && conclusion.result() instanceof Schema.Form t
        && s.head() == t.head())) {
      return false;
    }
    Map<Schema, Integer> positions = new HashMap<>();
    Set<Schema> shared = new HashSet<>();
    for (int i = 0; i < s.parts().size(); i++) {
      Schema left = s.parts().get(i);
      Schema right = t.parts().get(i);
      if (left.head() == Head.BIND && left.parts().getFirst().equals(right.parts().getFirst())) {
        left = left.parts().getLast();
        right = right.parts().getLast();
      }
      for (Schema part : List.of(left, right)) {
        if (!(part instanceof Meta) || positions.getOrDefault(part, i) != i) {
          return false;
        }
        positions.put(part, i);
      }
      if (left.equals(right)) {
        shared.add(left);
      }
    }
    return rule.given().stream()
        .allMatch(
            premise ->
                premise instanceof Claim.Subtype it
                    && positions.containsKey(it.subject())
                    && positions.get(it.subject()).equals(positions.get(it.result()))
                    && it.context().stream().allMatch(more -> assumesOnly(shared, more)));
  }

  private static boolean assumesOnly(Set<Schema> bounds, Claim.Extension extension) {
    return extension instanceof Claim.Assume it
        && (it.type().head() == Head.TOP || bounds.contains(it.type()));
  }

  private boolean isReflexivity(Clause rule) {
    return isBuiltIn(rule) && rule.name().equals(RuleBook.REFLEXIVITY);
  }

  private boolean isBuiltIn(Clause rule) {
    return builtIn.test(rule.name());
  }

  private static boolean fits(@Nullable Head one, @Nullable Head other) {
    return one == null || other == null || one == other;
  }
}
