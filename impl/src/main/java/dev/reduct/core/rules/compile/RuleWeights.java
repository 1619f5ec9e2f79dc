package dev.reduct.core.rules.compile;

import dev.reduct.core.InferenceRule;
import dev.reduct.core.rules.notation.Claim;
import dev.reduct.core.rules.notation.Clause;
import dev.reduct.core.rules.notation.NativeRule;
import dev.reduct.core.rules.notation.Schema;
import dev.reduct.core.rules.syntax.Head;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Decides which typing rules a search for a counterexample should favour. These are the rules that
 * introduce or eliminate the constructors in the changed rules, and a few that make redexes and
 * type clashes.
 */
final class RuleWeights {
  private static final Set<Head> BASE_TYPES =
      EnumSet.of(
          Head.BOOL,
          Head.NAT,
          Head.UNIT_TYPE,
          Head.STRING_TYPE,
          Head.FLOAT_TYPE,
          Head.TOP,
          Head.BOT);
  private static final Set<Head> CELL_TYPES = EnumSet.of(Head.REF_TYPE, Head.SOURCE, Head.SINK);
  private static final Set<String> BASICS =
      Set.of("T-Var", "T-Abs", "T-App", "T-True", "T-Ascribe");
  private static final Set<String> WITH_NUMBERS = Set.of("T-Nat", "T-Pred");
  private static final Set<String> WITHOUT_NUMBERS = Set.of("T-Unit", "T-Seq");

  private final RuleBook book;
  private final List<Clause> changes = new ArrayList<>();
  private final List<String> labels;
  private final boolean copiesTerms;

  /** The forms that the changed rules are about. */
  private final Set<Head> subjects = EnumSet.noneOf(Head.class);

  /** All that they write. */
  private final Set<Head> written = EnumSet.noneOf(Head.class);

  /** The subjects, and the types that they introduce or eliminate. */
  private final Set<Head> related = EnumSet.noneOf(Head.class);

  /** Constructors used by the typing rules near the change. */
  private final Set<Head> inUse = EnumSet.noneOf(Head.class);

  RuleWeights(RuleBook book) {
    this.book = book;
    for (InferenceRule change : book.changes()) {
      if (change instanceof Clause clause) {
        changes.add(clause);
        written.addAll(clause.forms().keySet());
        Option.of(clause.subjectHead()).forEach(subjects::add);
        if (clause.subjectHead() == Head.TYPE_VAR || clause.resultHead() == Head.TYPE_VAR) {
          related.addAll(List.of(Head.ALL, Head.SOME));
        }
      } else if (change.name().equals(NativeRule.E_PRIM_V.title())) {
        written.add(Head.PRIM);
      } else if (change.name().equals(NativeRule.E_CASE_MATCH.title())) {
        written.add(Head.MATCH);
      }
    }
    this.labels = labelsToWrite(changes);
    this.copiesTerms = changes.stream().anyMatch(RuleWeights::typesCopies);
    if (copiesTerms) {
      // Several types for one term matter only if it has an effect.
      related.add(Head.REF_TYPE);
    }
    related.addAll(written);
    for (Clause rule : book.typing()) {
      if (written.contains(rule.subjectHead())) {
        for (Head form : rule.forms().keySet()) {
          if (form.isType() && !BASE_TYPES.contains(form)) {
            related.add(form);
          }
        }
      }
    }
    if (!Collections.disjoint(related, CELL_TYPES)) {
      related.addAll(CELL_TYPES);
    }
    for (Clause rule : book.typing()) {
      if (nearness(rule) > 0) {
        inUse.addAll(rule.forms().keySet());
      }
    }
  }

  /**
   * Returns the rules for generating terms, those nearest to the changes first. No program holds a
   * location, and {@code inert} is stuck by design.
   */
  List<Clause> rules() {
    return book.typing().stream()
        .filter(it -> !it.forms().containsKey(Head.LOC) && !it.forms().containsKey(Head.INERT))
        .sorted(Comparator.comparingInt(it -> -weightOf(it)))
        .toList();
  }

  /** Returns 0 for a rule that is unrelated to the changes. */
  int weightOf(Clause rule) {
    return Math.max(nearness(rule), isBasic(rule) ? 1 : 0);
  }

  /** Does the same for T-Match. */
  int weightOfMatch() {
    return written.contains(Head.MATCH) ? 6 : book.changes().isEmpty() ? 1 : 0;
  }

  /**
   * Returns how often a random term should use the rule. The cases of one name share its weight.
   */
  double oddsOf(Clause rule) {
    // An exception ends the run, so that the rest of the term is never tested.
    double bias = rule.subjectHead() == Head.FAIL || rule.subjectHead() == Head.RAISE ? 0.1 : 1;
    return bias
        * Math.max(1, weightOf(rule))
        / book.typing().stream().filter(it -> it.name().equals(rule.name())).count();
  }

  /**
   * Tells whether a change may give a term several types, which matters most without annotations.
   */
  boolean copiesTerms() {
    return copiesTerms;
  }

  /**
   * Returns the labels for generated terms: those that the changed rules name, and enough others to
   * outnumber the fields that they list.
   */
  List<String> labels() {
    return labels;
  }

  private static List<String> labelsToWrite(List<Clause> changes) {
    Set<String> labels = new LinkedHashSet<>();
    changes.forEach(rule -> labels.addAll(rule.labels()));
    int listed = changes.stream().mapToInt(RuleWeights::mostFields).max().orElse(0);
    int wanted = Math.max(2, Math.max(labels.size(), listed) + 1);
    for (char letter = 'a'; letter <= 'z' && labels.size() < wanted; letter++) {
      labels.add(String.valueOf(letter));
    }
    return List.copyOf(labels);
  }

  private static int mostFields(Clause rule) {
    return Stream.concat(rule.subject().within(), rule.inferred().result().within())
        .mapToInt(it -> it instanceof Schema.Listed row ? row.entries().size() : 0)
        .max()
        .orElse(0);
  }

  /** Tells whether the rule types a term once for each of its uses, or for all types at once. */
  static boolean typesCopies(Clause rule) {
    return Circularity.generalises(rule)
        || rule.given().stream()
            .anyMatch(
                premise ->
                    premise instanceof Claim.HasType it
                        && it.subject() instanceof Schema.Substituted);
  }

  private int nearness(Clause rule) {
    Head head = rule.subjectHead();
    if (!book.hasBuiltIn(rule.name()) || subjects.contains(head)) {
      return 6;
    }
    if (written.contains(head)) {
      return 4;
    }
    // Skip the many operators on numbers and booleans: fewer, simpler forms test those types.
    boolean isSpare =
        head == Head.PRIM
            && !rule.forms().containsKey(Head.STRING_TYPE)
            && !rule.forms().containsKey(Head.FLOAT_TYPE);
    return isSpare || Collections.disjoint(related, rule.forms().keySet()) ? 0 : 2;
  }

  private boolean isBasic(Clause rule) {
    Head type = rule.resultHead();
    return book.changes().isEmpty()
        || BASICS.contains(rule.name())
        || (book.allows(Head.NAT) ? WITH_NUMBERS : WITHOUT_NUMBERS).contains(rule.name())
        || (rule.given().isEmpty() && BASE_TYPES.contains(type) && inUse.contains(type));
  }

  /** Tells whether a term of this rule's form can go wrong only if a subterm does. */
  boolean isIdleAtRoot(Clause rule) {
    Head head = rule.subjectHead();
    if (head == null || !(head.isAlwaysValue() || head.isData() || head == Head.ASCRIBE)) {
      return false;
    }
    for (Clause change : changes) {
      boolean matters =
          change.inferred() instanceof Claim.Steps
              || (change.inferred() instanceof Claim.HasType && !head.isAlwaysValue());
      if (matters && change.mayBeAbout(head)) {
        return false;
      }
    }
    return true;
  }
}
