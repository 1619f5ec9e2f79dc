package dev.reduct.core;

import dev.reduct.core.internal.TypedSubterm;
import java.util.List;

/**
 * A subterm of a {@link Checked} term, with what the checker knew there: {@code Γ ⊢ t : T}. It is
 * immutable, and equal only to itself.
 *
 * {@snippet :
 * orThrow(core.check(term("lambda n:Nat. iszero n"))).at(List.of(0))   // n:Nat |- iszero n : Bool
 * }
 *
 * <p>The binders around it are open. Each variable has a fresh name, which is the same in all sites
 * of one checked term.
 */
public sealed interface Site permits TypedSubterm {
  /** Returns the subterm, with what the checker inserted. */
  Term term();

  /**
   * Returns the type that the checker gave the subterm, with nothing left to infer.
   *
   * <p>That is its own type, before subsumption: in {@code 0 as Top}, the numeral has type {@code
   * Nat}. But a form that passes the expected type on to its parts, as a lambda, a record and an
   * {@code if} do, has the expected type.
   */
  Type type();

  /**
   * Returns the variables that may be used here, with their types and bounds. Inside a {@code box},
   * the only term variables from outside are those of {@code let box}.
   */
  Context context();

  /** Returns the way here from the root, for {@link Checked#at} and {@link Term#at}. */
  List<Integer> path();

  /**
   * Tells, in constant time, whether the subterm as it was checked has no free term or type
   * variable. A definition is no variable.
   */
  boolean isClosed();

  /**
   * Returns the assumptions of the {@link #context} that {@link #term} mentions, in the order of
   * their first occurrences. This reads the subterm.
   */
  List<Context.Entry> freeVariables();

  /**
   * Returns the subterm in a form that may stand where no type is expected, such as the subject of
   * a {@code let}. It is {@code t as T} if the checker took T into t, and otherwise t.
   *
   * <p>The law: in this {@link #context}, the checker infers this {@link #type} for it. In {@code
   * ml} it may generalise a variable that is free in the type of the whole term.
   */
  Term standalone();

  /** Returns the sites of the immediate subterms as they were checked, in written order. */
  List<Site> parts();

  /** Returns the variables that the subterm binds in its part at {@code position}. */
  List<Context.Entry> boundIn(int position);

  /**
   * Returns this site with other immediate subterms in its {@link #term}, whose binders bind the
   * variables of {@link #boundIn} again. Nothing is checked, and the rest of the site stays.
   *
   * @throws IllegalArgumentException unless there is one replacement for each part
   */
  Site withParts(List<? extends Term> replacements);
}
