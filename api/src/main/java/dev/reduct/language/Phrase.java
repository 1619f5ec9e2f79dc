package dev.reduct.language;

import dev.reduct.source.Span;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;

/**
 * A term, type, state or judgment of a defined language.
 *
 * <p>It is immutable, and equal to another up to the names of bound variables. It prints as text
 * that parses back. None of its methods overflows the stack. Only Reduct implements this interface,
 * and later releases may add methods.
 */
public interface Phrase {
  /** Returns the language that made this phrase. */
  Language language();

  /**
   * Returns the first name of the nonterminal or metavariable that this stands for, or {@code
   * list}.
   */
  String sort();

  /** Tells whether this is a judgment or a formula, which {@link Language#solve} can decide. */
  boolean isJudgment();

  /**
   * Returns the name of the outermost production, such as {@code t_app}. A name, a number, a hole
   * and a list have none.
   */
  Option<String> form();

  /**
   * Returns the parts of that production in written order, or the items of a list. An item of
   * several parts is a list of those. Each bound variable is a part too, with a fresh name on each
   * call.
   */
  List<Phrase> parts();

  /** Returns the number that this is, if it is one. */
  Option<BigInteger> number();

  /** Returns where this was written, if it was. */
  Option<Span> span();

  /** Returns the free variables, in the order of their first occurrences. */
  Set<Phrase> freeVariables();

  /**
   * Returns this phrase with {@code replacement} in place of each free {@code variable}. No binder
   * captures a variable of the replacement.
   *
   * @throws IllegalArgumentException if {@code variable} is none, if no sort has both it and the
   *     replacement, or if a phrase has a hole
   */
  Phrase substitute(Phrase variable, Phrase replacement);
}
