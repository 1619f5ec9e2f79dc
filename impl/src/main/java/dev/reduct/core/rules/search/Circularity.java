package dev.reduct.core.rules.search;

import dev.reduct.core.rules.notation.Claim;
import dev.reduct.core.rules.notation.Clause;
import dev.reduct.core.rules.notation.Schema;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the circular typing rules: those with a premise about the conclusion's own term, or about a
 * term that contains it.
 */
final class Circularity {
  private final Set<String> names = new HashSet<>();
  private final @Nullable Clause echo;

  Circularity(List<Clause> typing) {
    List<Clause> circular = typing.stream().filter(Circularity::asksAgain).toList();
    circular.forEach(rule -> names.add(rule.name()));
    this.echo = circular.size() == 1 && isEcho(circular.getFirst()) ? circular.getFirst() : null;
  }

  boolean isCircular(Clause rule) {
    return names.contains(rule.name());
  }

  /**
   * Returns the circular rule, if there is only one and its premise about its own term never
   * varies. That premise must then first be proved by another rule.
   */
  @Nullable Clause echo() {
    return echo;
  }

  private static boolean asksAgain(Clause rule) {
    return rule.given().stream()
        .anyMatch(
            premise ->
                premise instanceof Claim.HasType it
                    && it.subject().within().anyMatch(rule.subject()::equals));
  }

  private static boolean isEcho(Clause rule) {
    List<Schema> concluded =
        Stream.concat(rule.subject().within(), rule.inferred().result().within()).toList();
    return rule.given().getFirst() instanceof Claim.HasType question
        && question.subject().equals(rule.subject())
        && question.context().isEmpty()
        && rule.given().stream().skip(1).allMatch(Circularity::isAboutTypesOnly)
        && Stream.concat(concluded.stream(), question.result().within())
            .allMatch(Circularity::isPlain)
        && question
            .result()
            .within()
            .filter(Schema.Meta.class::isInstance)
            .noneMatch(concluded::contains);
  }

  private static boolean isAboutTypesOnly(Claim premise) {
    return !(premise instanceof Claim.HasType || premise instanceof Claim.ForEach);
  }

  /** Tells whether the schema lists all its metavariables among its parts. */
  private static boolean isPlain(Schema schema) {
    return !(schema instanceof Schema.Family || schema instanceof Schema.Substituted);
  }
}
