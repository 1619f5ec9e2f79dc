package dev.reduct.core.rules.search;

import dev.reduct.core.rules.notation.Claim;
import dev.reduct.core.rules.notation.Clause;
import dev.reduct.core.rules.notation.Schema;
import dev.reduct.core.rules.tree.Head;
import org.jspecify.annotations.Nullable;

/**
 * A typing rule for generating terms.
 *
 * @param weight its relative frequency; 0 if it is unrelated to the changes
 * @param share its fraction of that weight, since several cases may have the same name
 * @param subterms how many subterms its premises type, outside loops
 * @param type the constructor of the type that it concludes; null if that varies
 * @param isIdleAtRoot whether a term of its form can go wrong only if a subterm does
 */
record WeightedRule(
    Clause rule,
    Role role,
    double weight,
    double share,
    int subterms,
    @Nullable Head type,
    boolean isIdleAtRoot) {

  /** What a rule is good for. */
  enum Role {
    VARIABLE,
    LITERAL,
    /** It builds a value from parts. */
    INTRODUCTION,
    /** It ends the run, so that the rest of the term is never tested. */
    ESCAPE,
    /** It types a term once for each of its uses, as let-polymorphism does. */
    COPY,
    OTHER;

    static Role of(Clause rule) {
      if (rule.given().stream().anyMatch(Role::typesASubstitution)) {
        return COPY;
      }
      Head head = rule.subjectHead();
      if (head == Head.VAR) {
        return VARIABLE;
      }
      if (head == Head.FAIL || head == Head.RAISE) {
        return ESCAPE;
      }
      if (head == null || !(head.isAlwaysValue() || head.isData())) {
        return OTHER;
      }
      return rule.given().isEmpty() ? LITERAL : INTRODUCTION;
    }

    private static boolean typesASubstitution(Claim premise) {
      return premise instanceof Claim.HasType it && it.subject() instanceof Schema.Substituted;
    }
  }

  /** Returns how likely a random term is to use it. Leaves come sooner as the term gets deeper. */
  double odds(int depth) {
    double leaf = 0.1 + 0.5 * depth * depth;
    double bias =
        switch (role) {
          case VARIABLE -> 4 * leaf;
          case LITERAL -> leaf;
          case ESCAPE -> 0.1;
          case INTRODUCTION, COPY, OTHER -> 1;
        };
    return Math.max(1, weight) * share * bias;
  }
}
