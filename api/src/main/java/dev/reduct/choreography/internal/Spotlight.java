package dev.reduct.choreography.internal;

import dev.reduct.binding.internal.Node;
import dev.reduct.naming.Draft;
import java.util.List;

/**
 * Marks one subterm of a text. A node may be shared, so it is known by the way that leads to it.
 */
final class Spotlight {
  /** The nodes from the root down to the one to mark; empty if there is none. */
  private final List<Node> way;

  private final Draft draft;
  private int depth;
  private int reached;

  Spotlight(List<Node> way, Draft draft) {
    this.way = way;
    this.draft = draft;
  }

  void write(Object term, Runnable writing) {
    boolean isOnTheWay = depth == reached && reached < way.size() && way.get(reached) == term;
    boolean isMarked = isOnTheWay && ++reached == way.size();
    depth++;
    markIf(isMarked);
    writing.run();
    markIf(isMarked);
    depth--;
  }

  private void markIf(boolean isMarked) {
    if (isMarked) {
      draft.mark();
    }
  }
}
