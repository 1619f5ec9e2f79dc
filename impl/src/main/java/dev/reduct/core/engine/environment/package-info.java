/**
 * The environment engine by value: it translates a term to {@link dev.reduct.core.engine.code
 * code}, runs that, and reads the result back into the very term that substitution would have
 * given.
 *
 * <p>Nested lambdas become one function with a flat closure. The {@code Interpreter} runs its body
 * as linked instructions, with its frames in the heap. Type arguments are kept as values, since
 * reading back needs them.
 *
 * <p>Translation specialises in two ways. {@code Instances} copies a small function that captures
 * nothing, for the types, functions and modules that a call gives it, and for a partial
 * application. {@code Fixpoints} ties a {@code Knot} for a {@code fix} whose body only builds a
 * value, such as a record of functions, so that the value is built once.
 *
 * <p>Three classes govern compiled code. {@code Tiering} decides when a function is compiled.
 * {@code Credit} goes back to interpreting a function whose compiled code gains nothing, and tries
 * it again now and then. {@code Room} decides how much of Java's stack compiled code may use.
 */
package dev.reduct.core.engine.environment;
