package dev.reduct.core.rules.compile;

import dev.reduct.core.rules.notation.Claim;
import dev.reduct.core.rules.notation.Clause;
import dev.reduct.core.rules.notation.Schema;
import dev.reduct.core.rules.notation.Schema.Meta;
import dev.reduct.core.rules.syntax.Head;
import dev.reduct.core.rules.syntax.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells apart the rules that ask again about their own term, or about one that contains it. */
final class Circularity {
  private Circularity() {}

  static boolean asksAgain(Clause rule, int firstPremise) {
    return rule.given().stream()
        .skip(firstPremise)
        .anyMatch(
            premise ->
                premise instanceof Claim.Judgment it
                    && it.subject().within().anyMatch(rule.subject()::equals));
  }

  /** Tells whether the rule starts from a type that its term has already, as T-Sub does. */
  static boolean isEcho(Clause rule) {
    return !rule.given().isEmpty()
        && rule.given().getFirst() instanceof Claim.HasType it
        && it.subject().equals(rule.subject())
        && it.context().isEmpty();
  }

  /** Tells whether the rule is {@code X |- t : T --- t : All X. T}. */
  static boolean generalises(Clause rule) {
    return solePremise(rule) instanceof Claim.HasType it
        && it.context().size() == 1
        && it.context().getFirst() instanceof Claim.Assume name
        && name.type().head() == Head.TOP
        && isUniversal(rule, rule.inferred().result(), name.variable(), it.result());
  }

  /** Tells whether the rule is {@code t : All X. T --- t : [X := S] T}. */
  private static boolean instantiates(Clause rule) {
    return solePremise(rule) instanceof Claim.HasType it
        && it.context().isEmpty()
        && rule.inferred().result() instanceof Schema.Substituted instance
        && isUniversal(rule, it.result(), instance.variable(), instance.body());
  }

  /** Returns the only premise, if it and the conclusion are about any one term. */
  private static @Nullable Claim solePremise(Clause rule) {
    return rule.given().size() == 1
            && rule.given().getFirst() instanceof Claim.HasType it
            && it.subject().equals(rule.subject())
            && it.subject() instanceof Meta term
            && rule.sortOf(term) == Kind.TERM
        ? it
        : null;
  }

  private static boolean isUniversal(Clause rule, Schema type, Meta name, Schema body) {
    return type.head() == Head.ALL
        && type.parts().getFirst().head() == Head.TOP
        && type.parts().getLast().parts().equals(List.of(name, body))
        && body instanceof Meta it
        && rule.sortOf(it) == Kind.TYPE;
  }

  /**
   * Tells whether the only echoes instantiate. To instantiate what has just been generalised then
   * gives nothing new, unless a rule looks type variables up.
   */
  static boolean onlyInstantiates(List<Clause> rules) {
    List<Clause> echoes = rules.stream().filter(Circularity::isEcho).toList();
    return !echoes.isEmpty()
        && echoes.stream().allMatch(Circularity::instantiates)
        && rules.stream().noneMatch(Circularity::looksUpType);
  }

  private static boolean looksUpType(Clause rule) {
    return rule.given().stream()
        .anyMatch(
            premise ->
                premise instanceof Claim.Assumed it
                    && rule.sortOf(it.variable()) == Kind.TYPE_VARIABLE);
  }
}
