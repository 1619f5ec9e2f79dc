package dev.reduct.binding.internal;

import dev.reduct.stack.Depth;

/** Works out the hash of a node on first use. Each part keeps its own, so none is done twice. */
final class Hashing extends Mapper {
  private static final int GOLDEN_RATIO = 0x9E3779B1;

  private final Depth depth = new Depth();
  private int partial;

  int hashOf(Node node) {
    int known = node.hash;
    if (known != 0) {
      return known;
    }
    int outer = partial;
    partial = node.dataHash();
    depth.descend(() -> node.map(this));
    int hash = partial == 0 ? 1 : partial;
    partial = outer;
    node.hash = hash;
    return hash;
  }

  @Override
  protected Node mapped(Node part) {
    int hash = hashOf(part);
    partial = (Integer.rotateLeft(partial, 13) + hash) * GOLDEN_RATIO;
    return part;
  }
}
