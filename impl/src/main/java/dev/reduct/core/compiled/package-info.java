/**
 * Compiles {@link dev.reduct.core.code code} to JVM bytecode, in hidden classes that are unloaded
 * with their terms.
 *
 * <p>A function becomes a static method, numbers stay in {@code long}s, and a tail call to itself
 * is a loop. Whatever is rare goes back to the interpreter: a number that outgrows a {@code long},
 * a stack that outgrows its room, a function that is not compiled.
 */
package dev.reduct.core.compiled;
