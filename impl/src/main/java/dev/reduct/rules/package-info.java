/**
 * Runs inference rules over any signature.
 *
 * <p><b>Matching.</b> A call says which arguments it wants back. For each such mode a rule gets a
 * plan: match the inputs, solve the premises in an order in which their inputs are known, and build
 * the outputs. On ground inputs and rules that the syntax directs, that makes no unknown and leaves
 * no choice.
 *
 * <p><b>Search.</b> What a rule has to guess is an unknown, and the same plans then unify. A goal
 * whose subject is unknown waits, and is forced only when nothing else is left. The search is depth
 * first within bounds that grow from round to round, so it is fair.
 *
 * <p><b>Refutation.</b> The answer is no if a round met no bound. Subsumption and transitivity
 * always meet one, so between rounds {@link dev.reduct.rules.Tables} looks for a finite superset of
 * the answers that is empty.
 */
package dev.reduct.rules;
