/** The engine that follows the natural semantics. */
@NullMarked
package dev.reduct.core.engine.bigstep;

import org.jspecify.annotations.NullMarked;
