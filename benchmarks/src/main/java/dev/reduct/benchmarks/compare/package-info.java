/** Runs the benchmarks beside the peers, and writes a table and a chart. */
@NullMarked
package dev.reduct.benchmarks.compare;

import org.jspecify.annotations.NullMarked;
