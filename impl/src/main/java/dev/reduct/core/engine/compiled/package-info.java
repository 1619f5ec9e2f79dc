/**
 * Compiles {@link dev.reduct.core.engine.code code} to JVM bytecode, in hidden classes that are
 * unloaded with their terms.
 *
 * <p>A function becomes a method, numbers stay in {@code long}s, and a tail call to itself is a
 * loop. Whatever is rare goes back to the interpreter: a number that outgrows a {@code long}, a
 * stack that outgrows its room, a function that is not compiled.
 *
 * <p>There is one way back. The method returns "no value", each caller on the way out saves its
 * frame to the heap, and the interpreter goes on from those frames. This gives proper tail calls,
 * deep recursion and unbounded numbers. Exceptions leave in the same way.
 *
 * <p>HotSpot's profiles serve as the inline caches of shapes and callees. So each cast, test and
 * call of an unknown function has bytecode of its own. At a place that is seldom reached HotSpot
 * inlines only methods of up to 35 bytes, and the helper methods keep to that size.
 *
 * <p>HotSpot compiles no method of more than 8,000 bytes. A function whose method passes 6,000
 * bytes is written again in pieces, with its slots in an array. A function of more than 20,000
 * nodes of code stays in the interpreter.
 */
package dev.reduct.core.engine.compiled;
