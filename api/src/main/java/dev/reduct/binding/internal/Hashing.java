package dev.reduct.binding.internal;

/** Works out the hash of a node on first use. Each part keeps its own, so none is done twice. */
final class Hashing extends Walk {
  private static final int GOLDEN_RATIO = 0x9E3779B1;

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
    mixer.hash = node.dataHash() * GOLDEN_RATIO;
    node.map(mixer);
    node.setHash(mixer.hash);
    return node;
  }

  private static final class Mixer extends Mapper {
    int hash;

    @Override
    protected Node mapped(Node part) {
      hash = (Integer.rotateLeft(hash, 13) + part.hashCode()) * GOLDEN_RATIO;
      return part;
    }
  }
}
