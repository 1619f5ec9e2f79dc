/** The choice of an engine, and the evaluator as users hold it. */
@NullMarked
package dev.reduct.core.engine;

import org.jspecify.annotations.NullMarked;
