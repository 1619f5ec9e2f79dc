package dev.reduct.print;

import dev.reduct.binding.Syntax;
import dev.reduct.derivation.Judgment;
import dev.reduct.print.internal.Forms;
import dev.reduct.source.DiagnosticException;
import java.util.Collection;
import java.util.function.Function;

/**
 * How your language is written. You give the {@link Doc} of each form, and never recurse; the
 * notation adds parentheses, names the binders so that they capture nothing, and breaks lines.
 *
 * {@snippet :
 * sealed interface Expr {}
 * record Use(Name<Expr> name) implements Expr, Variable<Expr> {}
 * record Call(Expr function, Expr argument) implements Expr {}
 * record Fun(Binder<Expr, Expr> body) implements Expr {}
 * enum Level implements Precedence { APPLICATION }
 *
 * static final Syntax<Expr> EXPR = Syntax.derive(Expr.class, MethodHandles.lookup());
 * static final Notation<Expr> TEXT = Notation.of(EXPR, expr -> switch (expr) {
 *   case Use(var x) -> Doc.name(x);
 *   case Call(var f, var a) -> Level.APPLICATION.infix(f, " ", a);
 *   case Fun(var body) -> Doc.open("fun ", Doc.bound(body, " -> "));
 * });
 * }
 *
 * <p>A notation is immutable. It prints syntax of any depth, in time linear in the text, and calls
 * your functions on your thread. Past some hundreds of levels each such call changes threads, which
 * takes tens of microseconds. Your functions should be pure: one may be asked twice for the same
 * form.
 */
public sealed interface Notation<T> permits Forms {
  /** Returns the notation in which {@code forms} gives the outermost form of each {@code T}. */
  static <T> Notation<T> of(Syntax<T> syntax, Function<? super T, Doc> forms) {
    return Forms.of(syntax, forms);
  }

  /**
   * Returns a notation that also writes another sort, such as the types or the patterns. If a piece
   * belongs to several sorts, the one that was given last counts.
   */
  <S> Notation<T> and(Class<S> sort, Function<? super S, Doc> forms);

  /** Returns a notation that spells no binder and no fresh name as one of these words. */
  Notation<T> withKeywords(Collection<String> words);

  /**
   * Returns a notation that tells names apart by {@code mark}, such as {@code _}, and not by {@code
   * '}. After three marks comes one with a number: {@code x_4}.
   *
   * @throws IllegalArgumentException if the mark is empty
   */
  Notation<T> withPrime(String mark);

  /**
   * Returns a notation that breaks and indents a text of more than {@code columns} characters. It
   * breaks only at a blank in the strings of your forms, so a line may be longer. The outermost
   * form breaks first: before each keyword, between the items of a list, and after a sign if the
   * next operand does not fit.
   *
   * @throws IllegalArgumentException if {@code columns} is not positive
   */
  Notation<T> withWidth(int columns);

  /**
   * Returns the text of a {@code T}, or of any {@linkplain Doc pieces} in a row. A name has one
   * spelling throughout. A number, a truth value, a character or an enum needs no form of its own.
   *
   * @throws IllegalArgumentException if there is no form for a piece
   * @throws DiagnosticException of the kind {@code too-large}, beyond 256 MB
   */
  String print(Object... pieces);

  /**
   * Returns the judgment that is written as these pieces, such as {@code context, " |- ", e, " : ",
   * type}. They are printed only when its text is wanted, so a checker may still solve the unknowns
   * in them. Two such judgments are equal if their texts are.
   */
  Judgment judgment(Object... pieces);

  /** Returns the syntax that this notation writes. */
  Syntax<T> syntax();
}
