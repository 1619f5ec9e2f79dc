/**
 * Compiles {@link dev.reduct.core.engine.code code} to JVM bytecode, in hidden classes that are
 * unloaded with their terms.
 *
 * <p>A function becomes a method, numbers stay in {@code long}s, and a tail call to itself is a
 * loop. Whatever is rare goes back to the interpreter: a number that outgrows a {@code long}, a
 * stack that outgrows its room, a function that is not compiled.
 *
 * <p>HotSpot compiles no method of more than 8,000 bytes. A function whose method comes out too
 * long is written again in pieces, with its slots in an array.
 */
package dev.reduct.core.engine.compiled;
