package dev.reduct.core.engine.environment;

import dev.reduct.core.engine.code.GiveUp;
import dev.reduct.stack.Depth;
import java.util.function.Supplier;

/**
 * Bounds the work of translating one closed function. Code is a tree, so a term with much sharing
 * could expand exponentially. Nested closures can also capture quadratically many variables.
 */
final class Effort {
  private static final int MOST = 500_000;

  /** The code of a node, with that of a literal beside it. */
  private static final int BYTES_PER_UNIT = 200;

  final Depth depth = new Depth();
  private final CopySize size;
  private long spent;

  Effort(CopySize size) {
    this.size = size;
  }

  void spend(int amount) {
    spent += amount;
    if (spent > MOST) {
      throw new GiveUp();
    }
    size.add((long) BYTES_PER_UNIT * amount);
  }

  <T> T descend(Supplier<T> work) {
    spend(1);
    return depth.descend(work);
  }
}
