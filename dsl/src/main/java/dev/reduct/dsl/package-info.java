/**
 * Builds terms, types and patterns in Java, so that the Java reads like the language.
 *
 * {@snippet :
 * import static dev.reduct.dsl.Terms.*;
 * import static dev.reduct.dsl.Types.*;
 *
 * Term inc = lam("x", NAT, x -> succ(x));
 * Term twice = lam("f", arrow(NAT, NAT), f -> lam("x", NAT, x -> f.apply(f.apply(x))));
 * Term five = twice.apply(inc, nat(2)).plus(1);
 * }
 *
 * <p>A binder is a Java lambda. It runs once, at once, on a fresh variable, so nothing can be
 * captured; the string before it is only a hint for printing. Forms that follow their subject, such
 * as application and projection, are methods of {@link dev.reduct.core.Term}. Nothing is checked
 * while it is built.
 */
@NullMarked
package dev.reduct.dsl;

import org.jspecify.annotations.NullMarked;
