package dev.reduct.core.engine.environment;

import dev.reduct.core.engine.code.GiveUp;
import dev.reduct.stack.Depth;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the work of translating one closed function. Code is a tree, so a term with much sharing
 * could expand exponentially. Nested closures can also capture quadratically many variables.
 */
final class Effort {
  private static final int MOST = 500_000;

  /** The code of a node, with that of a literal beside it. */
  private static final int BYTES_PER_UNIT = 200;

  // Copies of the functions that it calls may take this much, and so much for each of its own
  // units.
  // No copy starts past that, and none ends past twice that.
  private static final int FREE_FOR_COPIES = 256;
  private static final int COPIED_PER_UNIT = 8;
  private static final int MOST_FOR_COPIES = 20_000;

  final Depth depth;
  private final CopySize size;

  /** The effort of the function itself, if this is the one of its copies. */
  private final @Nullable Effort owner;

  private @Nullable Instances instances;
  private long spent;

  Effort(CopySize size) {
    this(size, new Depth(), null);
  }

  private Effort(CopySize size, Depth depth, @Nullable Effort owner) {
    this.size = size;
    this.depth = depth;
    this.owner = owner;
  }

  /** Returns the copies that this translation has made. */
  Instances instances() {
    if (owner != null) {
      return owner.instances();
    }
    if (instances == null) {
      instances = new Instances(new Effort(size, depth, this));
    }
    return instances;
  }

  boolean isHalfSpent() {
    return 2 * spent > most();
  }

  void spend(int amount) {
    spent += amount;
    if (spent > most()) {
      throw new GiveUp();
    }
    size.add((long) BYTES_PER_UNIT * amount);
  }

  private long most() {
    return owner == null
        ? MOST
        : Math.min(MOST_FOR_COPIES, 2 * (FREE_FOR_COPIES + COPIED_PER_UNIT * owner.spent));
  }

  <T> T descend(Supplier<T> work) {
    spend(1);
    return depth.descend(work);
  }
}
