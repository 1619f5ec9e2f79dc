/**
 * The code that the fast engines run by value, and the values that it makes.
 *
 * <p>Code is in monadic normal form: a {@link dev.reduct.core.engine.code.Statement} may call or
 * raise, and an {@link dev.reduct.core.engine.code.Expression} may not. An activation keeps its
 * closure, its arguments and its temporaries in one array, the locals. Code holds nothing of a run,
 * so many runs can share it.
 */
package dev.reduct.core.engine.code;
