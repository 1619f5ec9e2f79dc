/**
 * Printing, for the syntax of any language.
 *
 * <p>A language gives a {@link dev.reduct.print.Notation}: the {@link dev.reduct.print.Doc} of each
 * form, one arm for each line of its grammar. A {@link dev.reduct.print.Pen} does the rest. It adds
 * parentheses, names the binders, goes to any depth, and stops at a limit.
 *
 * {@snippet :
 * case Sum it -> SUM.infix(it.left(), " + ", it.right());
 * case If it -> open("if ", it.condition(), " then ", it.yes(), " else ", it.no());
 * case Lam it -> open("\\", binder(Symbol.like(it.body().hint()), ". ", it.body()));
 * }
 *
 * <p>Whether a name would capture depends on text that comes after it. So the pen leaves a gap for
 * each variable, and chooses the names at the end. That takes time linear in the text.
 */
package dev.reduct.print;
