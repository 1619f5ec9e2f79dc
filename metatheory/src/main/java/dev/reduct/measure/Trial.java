package dev.reduct.measure;

import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One contender, ready to run one subject. A run without a result throws its diagnostics.
 *
 * @param timed does just the work that is timed
 * @param recorded does that work, and notes what it gave
 */
record Trial(Supplier<?> timed, Consumer<Transcript> recorded) {}
