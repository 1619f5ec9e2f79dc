package dev.reduct.core.rules.search;

import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;

/** Draws each of some tools once, in a random order that follows their odds. */
final class Lottery implements Iterator<Tool> {
  private final SplittableRandom dice;
  private final Tool[] tools;
  private final double[] odds;
  private double total;
  private int left;

  Lottery(List<Tool> tools, int depth, SplittableRandom dice) {
    this.dice = dice;
    this.tools = tools.toArray(new Tool[0]);
    this.left = tools.size();
    this.odds = new double[left];
    for (int i = 0; i < left; i++) {
      odds[i] = this.tools[i].odds(depth);
      total += odds[i];
    }
  }

  @Override
  public boolean hasNext() {
    return left > 0;
  }

  @Override
  public Tool next() {
    int drawn = 0;
    left--;
    for (double lot = dice.nextDouble() * total; drawn < left && lot >= odds[drawn]; drawn++) {
      lot -= odds[drawn];
    }
    Tool tool = tools[drawn];
    total -= odds[drawn];
    tools[drawn] = tools[left];
    odds[drawn] = odds[left];
    return tool;
  }
}
