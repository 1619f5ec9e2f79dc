package dev.reduct.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/** Yields each option with a positive weight once, in a weighted random order. */
final class Lottery<T> implements Iterator<T> {
  private final SplittableRandom dice;
  private final List<T> left = new ArrayList<>();
  private final double[] odds;

  Lottery(List<T> options, ToDoubleFunction<T> weight, SplittableRandom dice) {
    this.dice = dice;
    this.odds = new double[options.size()];
    for (T option : options) {
      odds[left.size()] = weight.applyAsDouble(option);
      if (odds[left.size()] > 0) {
        left.add(option);
      }
    }
  }

  @Override
  public boolean hasNext() {
    return !left.isEmpty();
  }

  @Override
  public T next() {
    int last = left.size() - 1;
    double total = 0;
    for (int i = 0; i <= last; i++) {
      total += odds[i];
    }
    int drawn = 0;
    for (double lot = dice.nextDouble() * total; drawn < last && lot >= odds[drawn]; drawn++) {
      lot -= odds[drawn];
    }
    odds[drawn] = odds[last];
    Collections.swap(left, drawn, last);
    return left.removeLast();
  }
}
