/**
 * The type checker of the core. {@link dev.reduct.core.typing.Checker} is the way in.
 *
 * <p>It is bidirectional: {@code t ⇒ T} infers a type, and {@code t ⇐ T} checks against one. Both
 * return the term with what was left implicit in it. The rules are in the classes named {@code
 * ...Rules}, each under its name.
 */
@NullMarked
package dev.reduct.core.typing;

import org.jspecify.annotations.NullMarked;
