package dev.reduct.cell.machine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A fair queue of tasks in a seeded random order. Tasks are drawn from the current round. A bounded
 * number of new tasks may join that round; the others wait for the next.
 */
final class Agenda<T> {
  private static final int LATECOMERS_PER_ROUND = 64;

  private final SplittableRandom random;
  private List<T> round = new ArrayList<>();
  private List<T> nextRound = new ArrayList<>();
  private int latecomers;

  Agenda(long seed) {
    this.random = new SplittableRandom(seed);
  }

  void add(T task) {
    if (latecomers < LATECOMERS_PER_ROUND && random.nextInt(4) > 0) {
      latecomers++;
      round.add(task);
    } else {
      nextRound.add(task);
    }
  }

  @Nullable T poll() {
    if (round.isEmpty()) {
      List<T> empty = round;
      round = nextRound;
      nextRound = empty;
      latecomers = 0;
    }
    if (round.isEmpty()) {
      return null;
    }
    Collections.swap(round, random.nextInt(round.size()), round.size() - 1);
    return round.removeLast();
  }
}
