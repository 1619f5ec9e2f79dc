package dev.reduct.core.hunt;

import dev.reduct.core.Feature;
import dev.reduct.core.rules.tree.Head;
import dev.reduct.core.rules.tree.Node;
import dev.reduct.core.rules.tree.Row;
import dev.reduct.core.rules.tree.Tree;
import dev.reduct.core.rules.tree.Trees;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The trees that are one cut smaller than a term. */
final class Shrinker {
  private final List<Tree> terms = new ArrayList<>(List.of(Node.of(Head.TRUE), Node.of(Head.UNIT)));
  private final List<Tree> types =
      new ArrayList<>(List.of(Node.of(Head.BOOL), Node.of(Head.UNIT_TYPE)));

  Shrinker(Set<Feature> features) {
    if (features.contains(Feature.NUMBERS)) {
      terms.add(Node.numeral(0));
      types.add(Node.of(Head.NAT));
    }
    if (features.contains(Feature.SUBTYPING)) {
      types.add(Node.of(Head.TOP));
    }
  }

  /** Returns the closed ones among them and {@code others}, smallest first. */
  List<Tree> smaller(Tree term, List<Tree> others) {
    int size = Trees.size(term);
    return Stream.concat(others.stream(), cuts(term).stream())
        .filter(it -> Trees.size(it) < size && Trees.isClosed(it))
        .sorted(Comparator.comparingInt(Trees::size))
        .toList();
  }

  private List<Tree> cuts(Tree tree) {
    List<Tree> cuts = new ArrayList<>();
    if (Trees.size(tree) > 1 && (tree.head().isTerm() || tree.head().isType())) {
      cuts.addAll(tree.head().isTerm() ? terms : types);
      addPartsOfItsSort(tree, tree.head().isTerm(), cuts);
    }
    if (tree instanceof Row row) {
      row.members()
          .forEach(
              (label, member) -> {
                cuts.add(with(row, label, null));
                cuts(member).forEach(cut -> cuts.add(with(row, label, cut)));
              });
    } else if (tree instanceof Node node) {
      for (int i = 0; i < node.parts().size(); i++) {
        for (Tree cut : cuts(node.part(i))) {
          Tree[] parts = node.parts().toArray(Tree[]::new);
          parts[i] = cut;
          cuts.add(Node.carrying(node.head(), node.payload(), parts));
        }
      }
    }
    return cuts;
  }

  private static void addPartsOfItsSort(Tree tree, boolean isTerm, List<Tree> found) {
    for (Tree part : tree.parts()) {
      if (isTerm ? part.head().isTerm() : part.head().isType()) {
        found.add(part);
      }
      addPartsOfItsSort(part, isTerm, found);
    }
  }

  private static Tree with(Row row, String label, @Nullable Tree member) {
    Map<String, Tree> members = new LinkedHashMap<>(row.members());
    members.compute(label, (key, old) -> member);
    return Row.of(row.head(), members);
  }
}
