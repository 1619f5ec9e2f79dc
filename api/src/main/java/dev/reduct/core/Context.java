package dev.reduct.core;

import dev.reduct.binding.Name;
import dev.reduct.core.internal.Assumptions;
import io.vavr.control.Option;
import java.util.List;

/**
 * What the checker may assume: a typing context Γ, with a store typing Σ. It is immutable.
 *
 * {@snippet :
 * Name<Term> n = Name.of(Term.class, "n");
 * core.typeOf(Context.empty().withVariable(n, NAT), term("iszero n"))   // Right(Bool)
 * }
 *
 * <p>A later term variable hides an earlier one. Γ prints as {@code X<:Nat, x:X}.
 */
public sealed interface Context permits Assumptions {
  /** Returns the context that assumes nothing. */
  static Context empty() {
    return Assumptions.NONE;
  }

  /** Returns this context and {@code name:type}. */
  Context withVariable(Name<Term> name, Type type);

  /** Returns this context and {@code name::type}: a variable that may be used inside a box. */
  Context withCodeVariable(Name<Term> name, Type type);

  /**
   * Returns this context and {@code name<:bound}.
   *
   * @throws IllegalArgumentException if the bound or an earlier assumption mentions the name
   */
  Context withTypeVariable(Name<Type> name, Type bound);

  /** Returns this context, in which the cell at {@code location} holds a {@code content}. */
  Context withLocation(Term.Loc location, Type content);

  /** Returns this context with the type of each cell of {@code store} that has one. */
  Context withStore(Store store);

  /** Returns the assumptions of Γ, outermost first. */
  List<Entry> entries();

  /** Returns Σ(location), if it is known. */
  Option<Type> typeOf(Term.Loc location);

  /** One assumption of Γ. */
  sealed interface Entry {
    /** Returns the name that it is about. */
    Name<?> name();
  }

  /** The assumption {@code x:T}, or {@code u::T}. */
  sealed interface TermVariable extends Entry permits Assumptions.TermVariable {
    @Override
    Name<Term> name();

    /** Returns the type. */
    Type type();

    /** Tells whether the variable stands for code, as that of {@code let box} does. */
    boolean isCode();
  }

  /** The assumption {@code X<:T}. */
  sealed interface TypeVariable extends Entry permits Assumptions.TypeVariable {
    @Override
    Name<Type> name();

    /** Returns the bound, which is {@code Top} if none is written. */
    Type bound();
  }
}
