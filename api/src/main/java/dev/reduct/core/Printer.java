package dev.reduct.core;

import dev.reduct.core.internal.print.Style;
import dev.reduct.source.DiagnosticException;

/**
 * Turns syntax into text that parses back to something equal. A printer is immutable.
 *
 * <p>A binder is renamed only where its hint would capture, or is no name:
 *
 * {@snippet :
 * core.printer().withUnicode().print(term("lambda f:Nat -> Nat. f 0"))   // λf:Nat → Nat. f 0
 * }
 *
 * <p>These do not parse back:
 *
 * <ul>
 *   <li>what the checker inserted, unless the printer is {@link #explicit}
 *   <li>a location, and a call of a Java function ({@link Operator#HOST_CALL})
 *   <li>a free variable whose name is fresh, is not spelt as a variable, or is a keyword or a
 *       definition of the calculus that parses it
 *   <li>a definition or an abbreviation, unless it is the latest of its name in that calculus
 *   <li>a {@link Type.Base}, which {@link Calculus#parse} reads as a free type variable
 *   <li>a form that the calculus lacks
 * </ul>
 *
 * <p>Printing takes time linear in the text, at any depth. Shared parts are written out each time,
 * so a small term can have a huge text: beyond 256 MB {@code print} throws a {@link
 * DiagnosticException} of the kind {@code too-large}, and {@code toString} ends in {@code ...}.
 */
public sealed interface Printer permits Style {
  /**
   * Returns a printer that shows what the checker inserted, each after a {@code ?}. So the text of
   * {@link Checked#term} parses back to it.
   *
   * {@snippet :
   * Checked checked = orThrow(core.check(term("(lambda X. lambda y:X. y) 0")));
   * core.printer().explicit().print(checked.term())   // (lambda X. lambda y:X. y) [?Nat] 0
   * }
   */
  Printer explicit();

  /** Returns a printer that writes {@code λ Λ → ⇒ ∀ ∃ μ □ ⊤ ⊥ ≤} for their ASCII spellings. */
  Printer withUnicode();

  /**
   * Returns a printer that breaks and indents a text of more than {@code columns} characters. It
   * never splits a name or a string, so a line may still be longer.
   *
   * @throws IllegalArgumentException if {@code columns} is not positive
   */
  Printer withWidth(int columns);

  /** Returns the text of a term. */
  String print(Term term);

  /** Returns the text of a type. */
  String print(Type type);
}
