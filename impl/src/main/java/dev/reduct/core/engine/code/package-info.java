/**
 * The code that the fast engines run by value, and the values that it makes.
 *
 * <p>Code is in monadic normal form: a {@link dev.reduct.core.engine.code.Statement} may call or
 * raise, and an {@link dev.reduct.core.engine.code.Expression} may not. An activation keeps its
 * closure, its arguments and its temporaries in one array, the locals. Code holds nothing of a run,
 * so many runs can share it.
 *
 * <p>Data and functions are {@code Slots}: a constant {@code Shape} and a few fields. A fold, a tag
 * and a record of up to seven fields are one object if they are made together. Its spare fields
 * hold the types that their annotations mention. A pattern or a projection reads through the fold
 * and the tag, and only another use of the payload copies it out. A lazy pair is one closure for
 * both sides.
 */
package dev.reduct.core.engine.code;
