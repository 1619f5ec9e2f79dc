/** JMH benchmarks. They use the exported API only, so they measure what users get. */
@NullMarked
package dev.reduct.benchmarks;

import org.jspecify.annotations.NullMarked;
