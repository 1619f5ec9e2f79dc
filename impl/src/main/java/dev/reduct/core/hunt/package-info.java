/** The search for a counterexample to a theorem about changed rules. */
package dev.reduct.core.hunt;
