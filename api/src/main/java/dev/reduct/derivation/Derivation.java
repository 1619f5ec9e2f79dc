package dev.reduct.derivation;

import dev.reduct.derivation.internal.Inference;
import java.util.List;
import java.util.Objects;

/**
 * A proof of a judgment: the last rule, with a derivation of each of its premises.
 *
 * <p>It is immutable, and none of its methods overflows the stack.
 */
public sealed interface Derivation permits Inference {
  /**
   * Returns the derivation that ends with {@code rule}. Nothing checks that the rule is sound.
   *
   * {@snippet :
   * Derivation zero = Derivation.of("Zero", Judgment.of("0 nat"));
   * Derivation.of("Succ", Judgment.of("s 0 nat"), zero).toLatex();
   * }
   */
  static Derivation of(String rule, Judgment conclusion, Derivation... premises) {
    return of(rule, conclusion, List.of(premises));
  }

  /** Does the same with a list of premises. */
  static Derivation of(String rule, Judgment conclusion, List<Derivation> premises) {
    return new Inference(
        Objects.requireNonNull(rule), Objects.requireNonNull(conclusion), premises);
  }

  /** Returns the name of the last rule, such as {@code T-App}. */
  String rule();

  /** Returns what is proved. */
  Judgment conclusion();

  /** Returns the derivations of the premises, in the rule's order; none for an axiom. */
  List<Derivation> premises();

  /**
   * Returns a line for each judgment, with its premises below it and two blanks deeper:
   *
   * {@snippet lang=text :
   * |- iszero 0 : Bool  [T-IsZero]
   *   |- 0 : Nat  [T-Nat]
   * }
   *
   * <p>There is no final line break. A premise that several rules share is written once for each.
   */
  String toText();

  /**
   * Returns a {@code prooftree} for LaTeX's packages {@code ebproof} and {@code amssymb}. A premise
   * that is too large for its place is called D<sub>1</sub>, and so on, and follows as a tree of
   * its own. A judgment is cut short after 4,000 characters.
   */
  String toLatex();

  /** Returns a whole page, which needs no network, with a proof tree whose premises fold. */
  String toHtml();
}
