/**
 * Compiles the rules of the core to relations of the rule engine, and puts questions to those.
 *
 * <p>What the engine's patterns cannot say is a primitive: rows with any labels, the context, the
 * store, and the rules outside the notation. T-Sub and S-Trans would apply everywhere and without
 * end, so they are compiled into fixed points of a derivation. That is what lets a search refute a
 * typing.
 */
package dev.reduct.core.rules.compile;
