package dev.reduct.core;

import dev.reduct.core.internal.print.Style;
import dev.reduct.source.DiagnosticException;

/**
 * Turns syntax into text that parses back to something equal, unless it holds {@linkplain Term what
 * no file can}. A printer is immutable.
 *
 * <p>A binder is renamed only where its hint would capture, or is no name:
 *
 * {@snippet :
 * core.printer().withUnicode().print(term("lambda f:Nat -> Nat. f 0"))   // λf:Nat → Nat. f 0
 * }
 *
 * <p>Printing takes time linear in the text, at any depth. Shared parts are written out each time,
 * so a small term can have a huge text: beyond 256 MB {@code print} throws a {@link
 * DiagnosticException} of the kind {@code too-large}, and {@code toString} ends in {@code ...}.
 */
public sealed interface Printer permits Style {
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
