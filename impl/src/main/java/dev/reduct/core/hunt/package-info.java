/**
 * The search for a counterexample to a theorem about changed rules.
 *
 * <p>It runs the typing rules backwards, and favours the rules near the change. The smallest terms
 * come first, some of them with several choices of annotations, and then random terms. No term is
 * counted twice. Preservation is tested at several types of a small term.
 */
package dev.reduct.core.hunt;
