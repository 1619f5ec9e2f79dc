package dev.reduct.core.hunt;

import dev.reduct.core.Feature;
import dev.reduct.core.rules.tree.Atom;
import dev.reduct.core.rules.tree.Head;
import dev.reduct.core.rules.tree.Node;
import dev.reduct.core.rules.tree.Row;
import dev.reduct.core.rules.tree.Tree;
import dev.reduct.core.rules.tree.Trees;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes a counterexample smaller, one cut or one step at a time. */
final class Shrinker {
  private final List<Tree> terms = new ArrayList<>(List.of(Node.of(Head.TRUE), Node.of(Head.UNIT)));
  private final List<Tree> types =
      new ArrayList<>(List.of(Node.of(Head.BOOL), Node.of(Head.UNIT_TYPE)));

  private final Trial trial;

  Shrinker(Set<Feature> features, Trial trial) {
    this.trial = trial;
    Atom x = Atom.fresh(Head.VAR, "x");
    terms.add(Node.of(Head.LAM, Node.of(Head.BOOL), Node.of(Head.BIND, x, x)));
    if (features.contains(Feature.NUMBERS)) {
      terms.add(Node.numeral(0));
      types.add(Node.of(Head.NAT));
    }
    if (features.contains(Feature.SUBTYPING)) {
      types.add(Node.of(Head.TOP));
    }
  }

  Trial.Failure shrunk(Theorem theorem, Trial.Failure found) {
    Trial.Failure least = found;
    for (Trial.Failure next = found; next != null; next = smaller(theorem, next)) {
      least = next;
    }
    return Naming.apart(least.term())
        .map(renamed -> trial.of(theorem, trial.start(renamed)))
        .filter(Trial.Failure.class::isInstance)
        .map(Trial.Failure.class::cast)
        .getOrElse(least);
  }

  private Trial.@Nullable Failure smaller(Theorem theorem, Trial.Failure found) {
    record Candidate(Tree term, long bulk) {}
    long bulk = bulk(found.term());
    List<Tree> others = reducts(found.term());
    others.addAll(cuts(found.term()));
    others.addAll(cutsOfRepeatedTypes(found.term()));
    others.add(withoutDoubles(found.term()));
    List<Candidate> candidates = new ArrayList<>();
    others.forEach(term -> candidates.add(new Candidate(term, bulk(term))));
    candidates.removeIf(it -> it.bulk >= bulk || !Trees.isClosed(it.term));
    candidates.sort(Comparator.comparingLong(Candidate::bulk));

    Set<Long> seen = new HashSet<>();
    for (Candidate candidate : candidates) {
      RunState start = trial.start(candidate.term);
      if (seen.add(start.fingerprint())
          && trial.of(theorem, start) instanceof Trial.Failure next
          && bulk(next.term()) < bulk) {
        return next;
      }
    }
    return null;
  }

  /** Measures a term: first by its number of nodes, and then by how complex its literals are. */
  private static long bulk(Tree term) {
    return ((long) Trees.size(term) << Integer.SIZE) + oddity(term);
  }

  private static int oddity(Tree tree) {
    int oddity =
        switch (tree.head()) {
          case NUMERAL -> ((Node) tree).payload(BigInteger.class).bitLength();
          case STRING, FLOAT -> 1;
          default -> 0;
        };
    for (Tree part : tree.parts()) {
      oddity += oddity(part);
    }
    return oddity;
  }

  /** Annotations that must agree can shrink only together. */
  private List<Tree> cutsOfRepeatedTypes(Tree term) {
    List<Tree> written = new ArrayList<>();
    addPartsOfItsSort(term, false, written);
    Map<Long, List<Tree>> alike = new LinkedHashMap<>();
    for (Tree type : written) {
      alike.computeIfAbsent(Fingerprint.of(type), it -> new ArrayList<>()).add(type);
    }
    List<Tree> results = new ArrayList<>();
    for (List<Tree> copies : alike.values()) {
      for (Tree cut : copies.size() > 1 ? cuts(copies.getFirst()) : List.<Tree>of()) {
        results.add(Trees.replace(term, copies, cut));
      }
    }
    return results;
  }

  /**
   * Collapses each form that is nested in itself, such as {@code ref (ref t)}. A term and its type
   * must lose the layer together.
   */
  private static Tree withoutDoubles(Tree tree) {
    return switch (tree) {
      case Node node when node.parts().size() == 1 && node.part(0).head() == node.head() ->
          withoutDoubles(node.part(0));
      case Node node -> node.map(Shrinker::withoutDoubles);
      case Row row -> row.map(Shrinker::withoutDoubles);
      default -> tree;
    };
  }

  /** Returns what {@code term} steps to without a store. */
  private List<Tree> reducts(Tree term) {
    List<Tree> reducts = new ArrayList<>();

    for (RunState.Move move : trial.start(term).moves()) {
      if (move.target().store.isEmpty()) {
        reducts.add(move.target().term);
      }
    }
    return reducts;
  }

  private List<Tree> cuts(Tree tree) {
    return cuts(tree, io.vavr.collection.List.empty());
  }

  private List<Tree> cuts(Tree tree, io.vavr.collection.List<Tree> bound) {
    List<Tree> cuts = new ArrayList<>();
    if ((Trees.size(tree) > 1 || oddity(tree) > 0)
        && (tree.head().isTerm() || tree.head().isType())) {
      cuts.addAll(tree.head().isTerm() ? terms : types);
      bound.filter(it -> it.head().isTerm() == tree.head().isTerm()).forEach(cuts::add);
      addPartsOfItsSort(tree, tree.head().isTerm(), cuts);
    }
    if (tree.head() == Head.LET) {
      List<Tree> scope = tree.parts().getLast().parts();
      cuts.add(Trees.replace(scope.getLast(), scope.subList(0, 1), tree.parts().getFirst()));
    }
    if (tree.head() == Head.NUMERAL) {
      cuts.addAll(List.of(Node.numeral(0), Node.numeral(1)));
    } else if (tree instanceof Row row) {
      row.members()
          .forEach(
              (label, member) -> {
                cuts.add(with(row, label, null));
                cuts(member, bound).forEach(cut -> cuts.add(with(row, label, cut)));
              });
    } else if (tree instanceof Node node) {
      io.vavr.collection.List<Tree> inside =
          node.head() == Head.BIND ? bound.prepend(node.part(0)) : bound;
      for (int i = 0; i < node.parts().size(); i++) {
        for (Tree cut : cuts(node.part(i), inside)) {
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
