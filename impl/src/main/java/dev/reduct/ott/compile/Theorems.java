package dev.reduct.ott.compile;

import dev.reduct.hunt.Domain;
import dev.reduct.rules.Relation;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a hunt tests.
 *
 * @param programs the closed programs, each with its type if the language has types
 * @param standard the names of the standard theorems that apply
 */
public record Theorems(
    @Nullable Domain programs, List<String> standard, List<Stated> stated, Set<String> idleRules) {
  /** {@code %! theorem NAME given [[...]]... then [[...]]... or [[...]]...} */
  public record Stated(
      String name, Domain domain, Relation conclusion, String claim, List<String> existentials) {}

  static final List<String> STANDARD =
      List.of("progress", "preservation", "determinism", "termination");
}
