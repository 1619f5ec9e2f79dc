package dev.reduct.measure;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A scale from values to a part of a length, with round values to label. */
record Axis(List<Double> ticks, boolean isLogarithmic) {
  private static final int MOST_TICKS = 7;

  /** Returns an axis for measurements: logarithmic if they span more than a factor of twenty. */
  static Axis around(DoubleStream values) {
    DoubleSummaryStatistics range = values.filter(it -> it > 0).summaryStatistics();
    double most = Math.max(range.getMax(), 1);
    if (most > 20 * range.getMin()) {
      int from = (int) Math.floor(Math.log10(range.getMin()));
      int decades = (int) Math.ceil(Math.log10(most)) - from;
      int stride = Math.ceilDiv(decades, MOST_TICKS);
      return of(Math.ceilDiv(decades, stride), i -> Math.pow(10, from + i * stride), true);
    }
    double power = Math.pow(10, Math.max(0, Math.floor(Math.log10(most / 5))));
    double step =
        DoubleStream.of(1, 2, 5, 10)
            .map(it -> it * power)
            .filter(it -> 5 * it >= most)
            .min()
            .orElseThrow();
    return of((int) Math.ceil(most / step), i -> i * step, false);
  }

  /** Returns an axis with a tick at each size: logarithmic if their gaps grow. */
  static Axis through(List<Double> sizes) {
    int last = sizes.size() - 1;
    boolean gapsGrow =
        last >= 2 && sizes.get(last) - sizes.get(last - 1) >= 2 * (sizes.get(1) - sizes.get(0));
    return new Axis(sizes, gapsGrow && sizes.getFirst() > 0);
  }

  private static Axis of(int steps, IntFunction<Double> tick, boolean isLogarithmic) {
    return new Axis(IntStream.rangeClosed(0, steps).mapToObj(tick).toList(), isLogarithmic);
  }

  boolean shows(double value) {
    return !isLogarithmic || value > 0;
  }

  /** Returns 0 for the first tick, and 1 for the last. */
  double part(double value) {
    double start = stretched(ticks.getFirst());
    return ticks.size() == 1
        ? 0.5
        : (stretched(value) - start) / (stretched(ticks.getLast()) - start);
  }

  private double stretched(double value) {
    return isLogarithmic ? Math.log(Math.max(value, ticks.getFirst())) : value;
  }
}
