package dev.reduct.core;

import dev.reduct.core.internal.Judgments;
import dev.reduct.derivation.Judgment;

/** The judgment {@code Γ |- t : T}. */
public sealed interface TypingJudgment extends Judgment permits Judgments.Typing {
  /** Returns Γ, which binds the free variables of the term. */
  Context context();

  /** Returns the term. */
  Term term();

  /** Returns its type. */
  Type type();
}
