/**
 * Names, binders and substitution, for every language.
 *
 * <p>The representation is locally nameless: a bound variable is an index, a free one is a {@link
 * dev.reduct.binding.Name}, and a {@link dev.reduct.binding.Binder} keeps the user's name only as a
 * hint for printing. No index ever shows. To look under a binder, open it; to build one, close a
 * name:
 *
 * {@snippet :
 * Opened<Term, Term> opened = lam.body().open();
 * Term body = transform(opened.body());
 * Term result = Term.Lam.of(lam.annotation(), Term.SYNTAX.close(opened.name(), body));
 * }
 *
 * <p>Both operations wait at the next binder, so opening and closing each of n nested binders takes
 * time linear in n.
 */
package dev.reduct.binding;
