/**
 * From raw syntax to choreographies: resolves names, infers types by unification, and removes
 * sugar.
 *
 * <p>Each rule gives a type at once and a term later, since a term holds types that only the rest
 * of the file may fix.
 */
package dev.reduct.choreography.infer;
