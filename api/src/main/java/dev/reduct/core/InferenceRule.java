package dev.reduct.core;

import java.util.List;

/**
 * A typing, subtyping or evaluation rule in the book's notation. It is immutable.
 *
 * {@snippet :
 * rule("S-Arrow").given("T1 <: S1", "S2 <: T2").infer("S1 -> S2 <: T1 -> T2")
 * }
 *
 * <p>Two rules are equal if they have the same text. Only Reduct implements this interface, and
 * later releases may add methods to it.
 */
public interface InferenceRule {
  /** Returns the name, such as {@code T-App}. The cases of one built-in rule share a name. */
  String name();

  /** Returns the premises, as they are written. */
  List<String> premises();

  /** Returns the conclusion, as it is written. */
  String conclusion();

  /**
   * Tells whether the notation expresses this rule. The few built-in rules that it does not are
   * described in words, and can be removed but not replaced.
   */
  boolean isInNotation();

  /**
   * Returns the rule as a {@code .rules} file has it after {@code add}, with no final line break.
   * {@code Reduct.parseRule} reads it back if it {@link #isInNotation}.
   */
  String toText();

  /** Returns the rule as a LaTeX formula, for math mode. It needs no package. */
  String toLatex();
}
