package dev.reduct.core;

import dev.reduct.core.internal.Elaboration;
import dev.reduct.source.DiagnosticException;
import java.util.List;
import java.util.function.Function;

/**
 * A term that the checker has accepted, with its type and the {@link Site} of each subterm.
 *
 * <p>The first use of a site runs the checker once more, to record them all. A shared subterm has a
 * site for each place where it stands. If those are too many for the heap, the method throws a
 * {@link DiagnosticException} of the kind {@code too-large}. A calculus with changed rules has no
 * sites, and throws {@link UnsupportedOperationException}.
 */
public sealed interface Checked permits Elaboration {
  /**
   * Returns the term with what the checker inserted: the type abstractions and applications of
   * implicit polymorphism, and the annotations that were left out. This is the term to run.
   *
   * <p>It prints as the term that was checked, unless the printer is {@linkplain Printer#explicit
   * explicit}. Checking it again gives the same type, if it gives one: an inserted type argument
   * says what to expect of a {@code rec}, or of a {@code case} on an exception, and these two may
   * fail against a type above the one that was inferred.
   */
  Term term();

  /** Returns the type. */
  Type type();

  /** Returns the site of the whole term. */
  Site root();

  /**
   * Returns the site that {@code path} leads to in {@link #term}.
   *
   * @throws IllegalArgumentException if there is no such subterm
   */
  Site at(List<Integer> path);

  /** Returns the sites of all subterms in written order, each before its parts. */
  List<Site> sites();

  /**
   * Returns the term with what {@code rule} makes of each subterm, from the leaves up and from left
   * to right. The {@linkplain Site#term term} of a site has its parts rewritten already.
   *
   * {@snippet :
   * Checked checked = orThrow(core.check(term("{1, true}.1")));
   * checked.rewrite(site -> site.type().equals(BOOL) ? unit() : site.term())   // {1, unit}.1
   * }
   *
   * <p>The rule runs once for each site, on the calling thread, at any depth. The result is not
   * checked.
   */
  Term rewrite(Function<? super Site, ? extends Term> rule);
}
