package dev.reduct.core.engine.reduce;

import dev.reduct.core.Term;
import java.util.List;

/** What the arms of a {@code case} make of its subject. */
public sealed interface Match {
  /** The first arm that matches, and the terms for its variables. */
  record Found(Term.Arm arm, List<Term> bindings) implements Match {}

  /** No arm can match. */
  record Failed() implements Match {}

  /**
   * The first arm still possible must look at a part that is not evaluated yet.
   *
   * @param path the positions that lead to it from the subject, through data forms
   */
  record Blocked(List<Integer> path) implements Match {}
}
