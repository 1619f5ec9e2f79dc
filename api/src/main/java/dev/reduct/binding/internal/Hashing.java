package dev.reduct.binding.internal;

/** Works out the hash of a node on first use. Each part keeps its own, so none is done twice. */
final class Hashing extends Walk {
  private static final int GOLDEN_RATIO = 0x9E3779B1;

  /** The bits that a node keeps. */
  private static final int KEPT = -1 << Node.FLAG_BITS;

  private final Mixer mixer = new Mixer();

  int hashOf(Node node) {
    mapped(node);
    return node.hashCode();
  }

  @Override
  protected boolean affects(Node node) {
    return node.knownHash() == 0;
  }

  @Override
  protected Node leave(Node node, Node entered, Node rebuilt) {
    mixer.hash = (node.dataHash() * GOLDEN_RATIO) & KEPT;
    if (node.hasOrderedParts()) {
      node.map(mixer);
    } else {
      mixer.mix(node.children().stream().mapToInt(Node::hashCode).sum());
    }
    node.setHash(mixer.hash);
    return node;
  }

  private static final class Mixer extends Mapper {
    int hash;

    @Override
    protected Node mapped(Node part) {
      mix(part.hashCode());
      return part;
    }

    void mix(int part) {
      // One to one in the part's hash, or a long chain of like nodes would soon repeat its hashes.
      hash = (hash + (part << Node.FLAG_BITS)) * GOLDEN_RATIO;
      hash ^= (hash >>> 15) & KEPT;
    }
  }
}
