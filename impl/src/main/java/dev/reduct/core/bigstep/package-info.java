/** The engine that follows the natural semantics. */
@NullMarked
package dev.reduct.core.bigstep;

import org.jspecify.annotations.NullMarked;
