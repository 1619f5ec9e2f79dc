/**
 * Reads {@code .f}, {@code .labt} and {@code .lam} into the terms of the core.
 *
 * <p>Names are resolved while reading, and a bound variable gets its index at once, so nested
 * binders take linear time. Variables of terms and of types share one range of indices.
 */
@NullMarked
package dev.reduct.core.parse;

import org.jspecify.annotations.NullMarked;
