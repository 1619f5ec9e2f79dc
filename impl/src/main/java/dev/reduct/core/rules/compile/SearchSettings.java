package dev.reduct.core.rules.compile;

import dev.reduct.core.rules.syntax.Encoder;
import dev.reduct.core.scope.Globals;
import dev.reduct.rules.Effort;
import dev.reduct.rules.Solver;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** What the primitives need to know of one search, beside their arguments. */
final class SearchSettings {
  Globals globals = Globals.NONE;
  Encoder encoder = new Encoder();

  /**
   * Whether to try the longest chains of subtyping first. They use changed rules, and so constrain
   * unknowns least.
   */
  boolean takesDetours;

  /** The dice with which an enumeration varies the annotations of each term, if it does. */
  @Nullable SplittableRandom variation;

  static SearchSettings of(Effort effort) {
    return effort.cache(SearchSettings.class, SearchSettings::new);
  }

  static SearchSettings of(Solver solver) {
    return of(solver.effort());
  }
}
