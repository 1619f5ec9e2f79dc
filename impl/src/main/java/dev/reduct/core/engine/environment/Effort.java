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

  final Depth depth;
  private final CopySize size;
  private final long most;

  /** Whether this is the effort of a copy, with the copies that it asks for. */
  final boolean isOfCopy;

  private boolean makesCopies = true;
  private @Nullable Instances instances;
  private long spent;

  Effort(CopySize size) {
    this(size, new Depth(), MOST, null);
  }

  private Effort(CopySize size, Depth depth, long most, @Nullable Instances instances) {
    this.size = size;
    this.depth = depth;
    this.most = most;
    this.isOfCopy = instances != null;
    this.instances = instances;
  }

  /** Returns an effort whose code calls every function as it is. */
  static Effort withoutCopies(CopySize size) {
    Effort effort = new Effort(size);
    effort.makesCopies = false;
    return effort;
  }

  /** Returns the effort of a copy that this translation asks for. */
  Effort forCopy(long itsMost) {
    return new Effort(size, depth, itsMost, instances());
  }

  /** Returns the copies that this translation has made; null if it makes none. */
  @Nullable Instances instances() {
    if (instances == null && makesCopies) {
      instances = new Instances();
    }
    return instances;
  }

  long spent() {
    return spent;
  }

  void spend(int amount) {
    spent += amount;
    if (spent > most) {
      throw new GiveUp();
    }
    size.add((long) BYTES_PER_UNIT * amount);
  }

  /** The source bounds the literals of a function, but not those of its copies. */
  void spendOnLiteral() {
    if (isOfCopy) {
      spend(1);
    }
  }

  <T> T descend(Supplier<T> work) {
    spend(1);
    return depth.descend(work);
  }
}
