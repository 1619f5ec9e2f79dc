package dev.reduct.core.hunt;

import dev.reduct.core.rules.tree.Atom;
import dev.reduct.core.rules.tree.Head;
import dev.reduct.core.rules.tree.Node;
import dev.reduct.core.rules.tree.Row;
import dev.reduct.core.rules.tree.Tree;
import java.util.ArrayList;
import java.util.List;

/**
 * A 64-bit hash that does not see bound names. A collision can make a hunt pass over a term, but
 * never gives a false witness.
 */
final class Fingerprint {
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private final List<Tree> bound = new ArrayList<>();
  private long hash;

  private Fingerprint() {}

  static long of(Tree tree) {
    return of(tree, List.of());
  }

  static long of(Tree term, List<Tree> store) {
    Fingerprint fingerprint = new Fingerprint();
    fingerprint.add(term);
    for (Tree content : store) {
      fingerprint.add(content);
    }
    return fingerprint.hash;
  }

  @SuppressWarnings("EnumOrdinal") // No fingerprint outlives its hunt.
  private void add(Tree tree) {
    List<Tree> parts = tree.parts();
    mix(tree.head().ordinal() + 1);
    mix(parts.size());
    if (tree.head() == Head.BIND) {
      bound.add(parts.getFirst());
      add(parts.getLast());
      bound.removeLast();
      return;
    }
    if (tree instanceof Atom) {
      mix(bound.lastIndexOf(tree));
    } else if (tree instanceof Row row) {
      mix(row.labels().known().hashCode());
    } else if (tree instanceof Node node && node.payload() != null) {
      mix(node.payload().hashCode());
    }
    for (int i = 0; i < parts.size(); i++) {
      add(parts.get(i));
    }
  }

  private void mix(int value) {
    hash = (hash + value) * GOLDEN_RATIO;
    hash ^= hash >>> 32;
  }
}
