package dev.reduct.metatheory.generate;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The random choices of a generator. The same seed gives the same choices on every JVM. */
public final class Dice {
  private final SplittableRandom random;

  public Dice(long seed) {
    this.random = new SplittableRandom(seed);
  }

  /** Returns a number from 0 up to, but not including, {@code bound}. */
  public int below(int bound) {
    return random.nextInt(bound);
  }

  public boolean flip() {
    return random.nextBoolean();
  }

  public boolean oneIn(int odds) {
    return below(odds) == 0;
  }

  public <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  /** Returns a position, as likely as its weight says. Some weight must be positive. */
  public int byWeight(double[] weights) {
    int chosen = 0;
    double total = 0;
    for (int i = 0; i < weights.length; i++) {
      total += weights[i];
      if (weights[i] > 0 && random.nextDouble(total) < weights[i]) {
        chosen = i;
      }
    }
    return chosen;
  }

  <T> Menu<T> menu() {
    return new Menu<>();
  }

  /** Weighted alternatives, of which only the chosen one is run. */
  final class Menu<T> {
    private @Nullable Supplier<T> chosen;
    private int total;

    Menu<T> add(int weight, Supplier<T> alternative) {
      total += weight;
      if (below(total) < weight) {
        chosen = alternative;
      }
      return this;
    }

    Menu<T> addIf(boolean isPossible, int weight, Supplier<T> alternative) {
      return isPossible ? add(weight, alternative) : this;
    }

    T run() {
      return Objects.requireNonNull(chosen).get();
    }
  }
}
