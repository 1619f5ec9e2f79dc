package dev.reduct.core.rules.search;

import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;

/** Yields each rule once, in a weighted random order. */
final class Lottery implements Iterator<WeightedRule> {
  private final SplittableRandom dice;
  private final WeightedRule[] weightedRules;
  private final double[] odds;
  private double total;
  private int left;

  Lottery(List<WeightedRule> weightedRules, int depth, SplittableRandom dice) {
    this.dice = dice;
    this.weightedRules = weightedRules.toArray(new WeightedRule[0]);
    this.left = weightedRules.size();
    this.odds = new double[left];
    for (int i = 0; i < left; i++) {
      odds[i] = this.weightedRules[i].odds(depth);
      total += odds[i];
    }
  }

  @Override
  public boolean hasNext() {
    return left > 0;
  }

  @Override
  public WeightedRule next() {
    int drawn = 0;
    left--;
    for (double lot = dice.nextDouble() * total; drawn < left && lot >= odds[drawn]; drawn++) {
      lot -= odds[drawn];
    }
    WeightedRule weighted = weightedRules[drawn];
    total -= odds[drawn];
    weightedRules[drawn] = weightedRules[left];
    odds[drawn] = odds[left];
    return weighted;
  }
}
