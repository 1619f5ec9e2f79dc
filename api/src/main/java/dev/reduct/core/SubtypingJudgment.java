package dev.reduct.core;

import dev.reduct.core.internal.Judgments;
import dev.reduct.derivation.Judgment;

/** The judgment {@code S <: T}. */
public sealed interface SubtypingJudgment extends Judgment permits Judgments.Subtyping {
  /** Returns S. */
  Type subtype();

  /** Returns T. */
  Type supertype();
}
