package dev.reduct.choreography.infer;

import dev.reduct.meter.Watch;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The occurs check. It searches down from the solution and up from the unknown in turns, and ends
 * with the shorter search. Either alone would make a chain of n definitions cost n².
 */
final class Occurrence {
  private final Deque<PartialType> below = new ArrayDeque<>();
  private final Deque<PartialType.Use> above = new ArrayDeque<>();

  private Occurrence() {}

  /** Tells whether {@code unknown} is a part of {@code within}, at any depth. Both are roots. */
  static boolean of(PartialType unknown, PartialType within, Watch watch) {
    return unknown.uses() != null && new Occurrence().meets(unknown, within, watch);
  }

  /**
   * Each search marks the partial types that it visits, so they meet when one finds the other's
   * mark.
   */
  private boolean meets(PartialType unknown, PartialType within, Watch watch) {
    goUp(unknown);
    goDown(within);
    while (!below.isEmpty() && !above.isEmpty()) {
      watch.tick();
      PartialType.Use use = above.pop();
      if (use.next != null) {
        above.push(use.next);
      }
      PartialType whole = use.whole.root();
      PartialType part = below.pop().root();
      if (whole.visitor == below) {
        return true;
      }
      goUp(whole);
      if (part.visitor == above) {
        return true;
      }
      goDown(part);
    }
    return false;
  }

  private void goUp(PartialType partial) {
    PartialType.Use uses = partial.uses();
    if (partial.visitor != above && uses != null) {
      above.push(uses);
    }
    partial.visitor = above;
  }

  private void goDown(PartialType partial) {
    if (partial.visitor != below) {
      partial.parts.forEach(below::push);
    }
    partial.visitor = below;
  }
}
