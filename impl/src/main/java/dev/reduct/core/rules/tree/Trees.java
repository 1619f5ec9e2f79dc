package dev.reduct.core.rules.tree;

import java.util.ArrayList;
import java.util.List;

/** Questions about trees without holes. */
public final class Trees {
  private Trees() {}

  public static boolean isValue(Tree term) {
    if (!term.head().isData()) {
      return term.head().isAlwaysValue();
    }
    for (Tree part : term.parts()) {
      if (part.head().isTerm() && !isValue(part)) {
        return false;
      }
    }
    return true;
  }

  public static boolean isException(Tree term) {
    return term.head() == Head.FAIL
        || (term.head() == Head.RAISE && term.parts().getFirst().head() == Head.NUMERAL);
  }

  /** Returns the immediate subterms, in written order, from under their binders too. */
  public static List<Tree> subterms(Tree tree) {
    List<Tree> found = new ArrayList<>();
    for (Tree part : tree.head() == Head.BIND ? tree.parts().subList(1, 2) : tree.parts()) {
      if (part.head().isTerm()) {
        found.add(part);
      } else if (!part.head().isType()) {
        found.addAll(subterms(part));
      }
    }
    return found;
  }

  /** Returns the subterm to which {@code path} leads, or the last one on its way. */
  public static Tree at(Tree term, List<Integer> path) {
    Tree part = term;
    for (int position : path) {
      List<Tree> subterms = subterms(part);
      if (position >= subterms.size()) {
        break;
      }
      part = subterms.get(position);
    }
    return part;
  }

  /** Returns {@code tree} with {@code replacement} where it has one of these very {@code parts}. */
  public static Tree replace(Tree tree, List<Tree> parts, Tree replacement) {
    if (parts.contains(tree)) {
      return replacement;
    }
    return switch (tree) {
      case Node node when node.head() == Head.BIND ->
          Node.of(Head.BIND, node.part(0), replace(node.part(1), parts, replacement));
      case Node node -> node.map(it -> replace(it, parts, replacement));
      case Row row -> row.map(it -> replace(it, parts, replacement));
      default -> tree;
    };
  }

  /** Returns the number of nodes of terms and of types. */
  public static int size(Tree tree) {
    if (tree.head() == Head.BIND) {
      return size(tree.parts().getLast());
    }
    int size = tree.head().isTerm() || tree.head().isType() ? 1 : 0;
    for (Tree part : tree.parts()) {
      size += size(part);
    }
    return size;
  }

  public static boolean isClosed(Tree tree) {
    return isClosed(tree, new ArrayList<>());
  }

  private static boolean isClosed(Tree tree, List<Tree> bound) {
    if (tree instanceof Atom) {
      return bound.contains(tree);
    }
    if (tree.head() == Head.BIND) {
      bound.add(tree.parts().getFirst());
      boolean isClosed = isClosed(tree.parts().getLast(), bound);
      bound.removeLast();
      return isClosed;
    }
    for (Tree part : tree.parts()) {
      if (!isClosed(part, bound)) {
        return false;
      }
    }
    return true;
  }
}
