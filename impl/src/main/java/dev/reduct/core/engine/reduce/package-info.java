/** What the engines that substitute share: the axioms, the order of operands, and the store. */
@NullMarked
package dev.reduct.core.engine.reduce;

import org.jspecify.annotations.NullMarked;
