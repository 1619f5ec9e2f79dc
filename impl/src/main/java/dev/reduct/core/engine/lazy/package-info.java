/**
 * The {@code environment} engine under every strategy but call by value.
 *
 * <p>It runs on the terms themselves, with their indices, so a short run pays for no translation.
 * {@link dev.reduct.core.engine.lazy.Machine} evaluates to a head, {@link
 * dev.reduct.core.engine.lazy.ReadBack} turns what it leaves into terms, and {@link
 * dev.reduct.core.engine.lazy.Normaliser} goes on into every part. {@link
 * dev.reduct.core.engine.lazy.PureNormaliser} does all three for the pure lambda calculus, and
 * {@link dev.reduct.core.engine.lazy.PureReducer} has head reduction and the applicative orders for
 * that.
 */
@NullMarked
package dev.reduct.core.engine.lazy;

import org.jspecify.annotations.NullMarked;
