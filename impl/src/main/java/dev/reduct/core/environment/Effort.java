package dev.reduct.core.environment;

import dev.reduct.core.code.GiveUp;
import dev.reduct.stack.Depth;
import java.util.function.Supplier;

/**
 * The work spent on one closed function. Code is a tree, so a term that is small only as a graph
 * would have no end of it; and nested closures can capture quadratically many variables.
 */
final class Effort {
  private static final int MOST = 500_000;

  final Depth depth = new Depth();
  private long spent;

  void spend(int amount) {
    spent += amount;
    if (spent > MOST) {
      throw new GiveUp();
    }
  }

  <T> T descend(Supplier<T> work) {
    spend(1);
    return depth.descend(work);
  }
}
