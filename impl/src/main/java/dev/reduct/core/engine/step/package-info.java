/** The engine that takes one named step at a time, under any strategy. */
@NullMarked
package dev.reduct.core.engine.step;

import org.jspecify.annotations.NullMarked;
