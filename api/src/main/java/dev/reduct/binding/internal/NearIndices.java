package dev.reduct.binding.internal;

/** Finds which of the loose indices below {@link Arguments#NEAR} occur in a node. */
final class NearIndices extends LooseWalk {
  private static final int MOST_VISITS = 4_096;

  private long found;
  private int visits;

  private NearIndices() {}

  /** Returns a bit for each index that occurs; every bit, if the search would be long. */
  static long of(Node node) {
    NearIndices search = new NearIndices();
    search.mapped(node);
    return search.visits > MOST_VISITS ? -1L : search.found;
  }

  @Override
  protected boolean affects(Node node) {
    return super.affects(node) && visits <= MOST_VISITS;
  }

  @Override
  protected Node enter(Node node) {
    visits++;
    return super.enter(node);
  }

  @Override
  protected Node replaced(Node variable, int index) {
    if (index < Arguments.NEAR) {
      found |= 1L << index;
    }
    return variable;
  }
}
