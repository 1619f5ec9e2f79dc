package dev.reduct.core.typing;

import dev.reduct.binding.Name;
import dev.reduct.core.Checked;
import dev.reduct.core.Context;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.scope.Globals;
import dev.reduct.core.scope.Language;
import dev.reduct.derivation.Derivation;
import dev.reduct.source.internal.Rejection;

/**
 * The type checker for one language and one set of definitions. It is immutable, and cheap to make.
 *
 * <p>Each method throws a {@link Rejection} for a bad program, and leaves no unknown in its result.
 */
public final class Checker {
  public Checker(Language language, Globals globals) {}

  /**
   * A package that a command opens.
   *
   * @param term the package, to be evaluated
   * @param bound the bound of its type variable
   * @param type the type of its payload
   */
  public record Unpacked(Term term, Type bound, Type type) {}

  /** Decides {@code context |- term ⇒ T}. */
  public Checked infer(Context context, Term term) {
    throw new UnsupportedOperationException();
  }

  /**
   * Decides {@code context |- term ⇐ type}; the result has that very type.
   *
   * <p>A recursive definition {@code x : T = t} is {@code fix (lambda x. t)} checked against T. The
   * term may hold type abstractions that are marked as inserted, for the variables that T binds.
   */
  public Checked check(Context context, Term term, Type type) {
    throw new UnsupportedOperationException();
  }

  /** Checks the command {@code {X, x} = term}, where X is {@code variable}. */
  public Unpacked unpack(Context context, Term term, Name<Type> variable) {
    throw new UnsupportedOperationException();
  }

  /** Returns the derivation of the type that {@link #infer} gives. */
  public Derivation derive(Context context, Term term) {
    throw new UnsupportedOperationException();
  }

  /** Decides {@code s <: t}, and rejects nothing. */
  public boolean isSubtype(Context context, Type s, Type t) {
    throw new UnsupportedOperationException();
  }

  /** Returns the derivation of {@code s <: t}, or rejects with the part that does not fit. */
  public Derivation deriveSubtype(Context context, Type s, Type t) {
    throw new UnsupportedOperationException();
  }
}
