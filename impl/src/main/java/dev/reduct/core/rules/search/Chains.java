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
import java.util.concurrent.atomic.AtomicReferenceArray;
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
  private static final int HEADS = Head.values().length;

  /** The empty chain stands for all those that are too long to try. */
  private static final List<Clause> TOO_LONG = List.of();

  private final List<Clause> rules;
  private final Set<String> builtIn;
  private final AtomicReferenceArray<List<List<Clause>>> known =
      new AtomicReferenceArray<>(HEADS * HEADS);
  private final boolean isEquality;

  Chains(List<Clause> rules, Set<String> builtIn) {
    this.rules = rules;
    this.builtIn = builtIn;
    this.isEquality = rules.size() == 1 && isReflexivity(rules.getFirst());
  }

  /** Tells whether S-Refl is the only rule. */
  boolean isEquality() {
    return isEquality;
  }

  /** Returns the chains, shortest first, and then an empty one if there are more. */
  @SuppressWarnings("EnumOrdinal") // The table does not outlive the process.
  List<List<Clause>> between(Head subtype, Head supertype) {
    int pair = subtype.ordinal() * HEADS + supertype.ordinal();
    if (known.get(pair) == null) {
      known.set(pair, find(subtype, supertype));
    }
    return known.get(pair);
  }

  private List<List<Clause>> find(Head subtype, Head supertype) {
    Set<List<Clause>> found = new LinkedHashSet<>();
    for (Clause rule : rules) {
      if (!isReflexivity(rule) && fits(rule.subjectHead(), subtype)) {
        extend(List.of(rule), supertype, found);
      }
    }
    List<List<Clause>> chains = new ArrayList<>(found);
    chains.sort(
        Comparator.comparingInt(chain -> chain.isEmpty() ? Integer.MAX_VALUE : chain.size()));
    if (subtype == supertype
        && rules.stream()
            .noneMatch(
                rule ->
                    rule.subjectHead() == subtype
                        && rule.resultHead() == subtype
                        && isCongruence(rule))) {
      rules.stream().filter(this::isReflexivity).forEach(rule -> chains.addFirst(List.of(rule)));
    }
    return List.copyOf(chains);
  }

  private void extend(List<Clause> chain, Head target, Set<List<Clause>> found) {
    Clause last = chain.getLast();
    if (!leadsTo(last.resultHead(), target, new HashSet<>())) {
      return;
    }
    if (chain.stream().filter(rule -> !isBuiltIn(rule)).count() > MOST_CHANGED_LINKS) {
      found.add(TOO_LONG);
      return;
    }
    if (fits(last.resultHead(), target)) {
      found.add(chain);
    }
    // A built-in rule with any type on its right reaches the target itself, if anything does.
    if (!builtIn.contains(RuleBook.TRANSITIVITY)
        || (isBuiltIn(last) && last.resultHead() == null)) {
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

  /** Tells whether the rule is {@code K S1 S2 <: K T1 T2}, and relates only each Si to its Ti. */
  private static boolean isStructural(Clause rule) {
    Claim.Judgment conclusion = rule.inferred();
    if (!(conclusion.subject() instanceof Schema.Form s
        && conclusion.result() instanceof Schema.Form t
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
                    && positions.containsKey(it.subject())
                    && positions.get(it.subject()).equals(positions.get(it.result())));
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
}
