/**
 * Runs rules as a logic program: to type a term, to step it, and to write well-typed terms.
 *
 * <p>A search has three answers. It says yes with a derivation, no only if it has refuted every
 * way, and otherwise that it could not decide.
 */
package dev.reduct.core.rules.search;
