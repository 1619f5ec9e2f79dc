package dev.reduct.benchmarks.compare;

import java.util.List;

/**
 * Reduct beside one peer, on one or more inputs.
 *
 * @param target the least speed that Reduct aims at, as a multiple of the peer's
 */
record Comparison(String subject, String peer, double target, List<Row> rows) {
  /** Two times for the same work, in milliseconds. */
  record Row(String input, double ours, double theirs) {
    double speed() {
      return theirs / ours;
    }
  }

  /** Returns the geometric mean of Reduct's speeds, as a multiple of the peer's. */
  double speed() {
    return Math.exp(
        rows.stream().mapToDouble(row -> Math.log(row.speed())).average().orElseThrow());
  }

  boolean meetsTarget() {
    return speed() >= target;
  }
}
