package dev.reduct.binding.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.SplittableRandom;

/**
 * Makes waiting binders let go of the arguments that they do not use.
 *
 * <p>A loop that passes on a new lambda in each turn would otherwise keep them all, each among the
 * arguments of the next. Trimming every binder would cost more than waiting saves, so one argument
 * in many thousands is trimmed, with all that it reaches. No node is trimmed twice. Nothing but the
 * use of memory shows which were chosen, and that depends on no clock or entropy.
 */
final class Trimming extends Mapper {
  private static final int RARITY_BITS = 15;
  private static final int MULTIPLIER = 0x2C9277B5;

  /**
   * The last of a linear congruential sequence: a plain count could keep step with a loop, and
   * always miss its lambda. Each thread has its own, so that none waits for another, and starts at
   * another place, so that a relay of short-lived threads is trimmed too.
   */
  private static final ThreadLocal<int[]> DRAW =
      ThreadLocal.withInitial(() -> new int[] {firstDraw()});

  private static final Atom<?> UNUSED = Atom.fresh(Void.class, "unused");

  private final Deque<Node> pending = new ArrayDeque<>();
  private final IdentityHashMap<Node, Long> usedByOrigin = new IdentityHashMap<>();

  private Trimming() {}

  static void nowAndThen(Node argument) {
    int[] draw = DRAW.get();
    draw[0] = MULTIPLIER * draw[0] + 1;
    if (draw[0] >>> (Integer.SIZE - RARITY_BITS) == 0) {
      new Trimming().from(argument);
    }
  }

  private static int firstDraw() {
    return new SplittableRandom(Thread.currentThread().threadId()).nextInt();
  }

  private void from(Node root) {
    mapped(root);
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      if (node instanceof WaitingBinder<?, ?> waiting) {
        trim(waiting);
      }
      if (node instanceof BinderNode<?, ?> binder) {
        mapped(binder.bodyAsHeld());
      } else {
        node.map(this);
      }
    }
  }

  @Override
  protected Node mapped(Node node) {
    if (!node.has(Node.TRIMMED)) {
      node.set(Node.TRIMMED);
      pending.push(node);
    }
    return node;
  }

  /** Copies the near arguments that are used. The far ones stay, lest the copy be a long one. */
  private void trim(WaitingBinder<?, ?> binder) {
    Arguments all = binder.arguments();
    long used = usedByOrigin.computeIfAbsent(binder.origin, NearIndices::of);
    int range = binder.origin.range();
    Arguments kept = range > Arguments.NEAR ? all.beyondNear() : Arguments.NONE;
    for (int index = Math.min(range, Arguments.NEAR) - 1; index >= 0; index--) {
      Object argument = (used & (1L << index)) == 0 ? UNUSED : all.get(index);
      if (argument instanceof Node node) {
        mapped(node);
      }
      kept = new Arguments(argument, kept);
    }
    binder.keepOnly(kept);
  }
}
