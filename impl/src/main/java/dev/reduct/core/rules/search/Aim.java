package dev.reduct.core.rules.search;

import dev.reduct.core.InferenceRule;
import dev.reduct.core.rules.notation.Claim;
import dev.reduct.core.rules.notation.Clause;
import dev.reduct.core.rules.notation.NativeRule;
import dev.reduct.core.rules.notation.Schema;
import dev.reduct.core.rules.tree.Head;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Which typing rules a search for a counterexample should favour: those that build or take apart
 * what the changed rules speak of, and a few with which to make redexes and clashing types.
 */
final class Aim {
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

  /**
   * A typing rule with which to write terms.
   *
   * @param weight how often, beside the others; 0 if it has nothing to do with the changes
   * @param share the part that it has in its name, which several cases may bear
   * @param subterms for how many its premises ask, outside loops
   */
  record Tool(Clause rule, double weight, double share, int subterms, boolean isIdleAtRoot) {}

  private final RuleBook book;
  private final Set<Head> written = EnumSet.noneOf(Head.class);
  private final Set<Head> related = EnumSet.noneOf(Head.class);

  private Aim(RuleBook book) {
    this.book = book;
    for (InferenceRule change : book.changes()) {
      if (change instanceof Clause clause) {
        written.addAll(clause.forms().keySet());
      } else if (change.name().equals(NativeRule.E_PRIM_V.title())) {
        written.add(Head.PRIM);
      }
    }
    related.addAll(written);
    for (Clause rule : book.typing()) {
      if (written.contains(rule.headOf(rule.subject()))) {
        rule.forms().keySet().stream()
            .filter(it -> it.isType() && !BASE_TYPES.contains(it))
            .forEach(related::add);
      }
    }
    if (!Collections.disjoint(related, CELL_TYPES)) {
      related.addAll(CELL_TYPES);
    }
  }

  static List<Tool> tools(RuleBook book) {
    Aim aim = new Aim(book);
    List<Clause> rules = book.typing().stream().filter(Aim::writesPrograms).toList();
    Set<Head> literals = EnumSet.noneOf(Head.class);
    rules.stream().filter(aim::isAimed).forEach(rule -> literals.addAll(rule.forms().keySet()));
    return rules.stream().map(rule -> aim.tool(rule, rules, literals)).toList();
  }

  /** Returns the labels to write: those that the changes spell out, and at least one other. */
  static List<String> labels(RuleBook book) {
    Set<String> labels = new LinkedHashSet<>();
    for (InferenceRule change : book.changes()) {
      if (change instanceof Clause clause) {
        addLabels(clause.subject(), labels);
      }
    }
    labels.addAll(labels.isEmpty() ? List.of("a", "b") : List.of("a"));
    return List.copyOf(labels);
  }

  private static void addLabels(Schema schema, Set<String> labels) {
    if (schema instanceof Schema.Form form) {
      if (form.head() == Head.LABEL) {
        labels.add(String.valueOf(form.payload()));
      }
      form.parts().forEach(part -> addLabels(part, labels));
    } else if (schema instanceof Schema.Listed row) {
      row.entries()
          .forEach(
              entry ->
                  List.of(entry.label(), entry.member()).forEach(part -> addLabels(part, labels)));
    }
  }

  private Tool tool(Clause rule, List<Clause> all, Set<Head> typesInUse) {
    int subterms = (int) rule.given().stream().filter(Claim.HasType.class::isInstance).count();
    boolean isBasic =
        BASICS.contains(rule.name())
            || (book.allows(Head.NAT) ? WITH_NUMBERS : WITHOUT_NUMBERS).contains(rule.name());
    boolean isNeededLiteral =
        rule.given().isEmpty()
            && rule.forms().keySet().stream()
                .anyMatch(it -> BASE_TYPES.contains(it) && typesInUse.contains(it));
    double weight = isAtTheHeart(rule) ? 4 : isAimed(rule) ? 2 : isBasic || isNeededLiteral ? 1 : 0;
    Head head = rule.headOf(rule.subject());
    boolean isIdle =
        head != null
            && head.isAlwaysValue()
            && book.evaluation(head).stream().allMatch(it -> book.hasBuiltIn(it.name()));
    return new Tool(
        rule,
        weight,
        1.0 / all.stream().filter(it -> it.name().equals(rule.name())).count(),
        subterms,
        isIdle);
  }

  private boolean isAtTheHeart(Clause rule) {
    return !book.hasBuiltIn(rule.name()) || written.contains(rule.headOf(rule.subject()));
  }

  private boolean isAimed(Clause rule) {
    return isAtTheHeart(rule)
        || (rule.headOf(rule.subject()) != Head.PRIM
            && !Collections.disjoint(related, rule.forms().keySet()));
  }

  /** No program holds a location, and {@code inert} is stuck by design. */
  private static boolean writesPrograms(Clause rule) {
    return !rule.forms().containsKey(Head.LOC) && !rule.forms().containsKey(Head.INERT);
  }
}
