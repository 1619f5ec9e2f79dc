package dev.reduct.benchmarks.compare;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Reduct beside one peer, on one or more inputs. */
record Comparison(String subject, String peer, Target target, List<Row> rows) {
  /** The least speeds that Reduct aims at: over all the inputs, and on each. */
  record Target(double mean, double each) {}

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

  Row worst() {
    return Collections.min(rows, Comparator.comparingDouble(Row::speed));
  }

  boolean meetsTarget() {
    return speed() >= target.mean && worst().speed() >= target.each;
  }
}
