package dev.reduct.core.program;

import dev.reduct.core.Configuration;
import dev.reduct.core.Step;
import dev.reduct.core.Store;
import dev.reduct.core.Term;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.print.Highlight;
import dev.reduct.core.print.Scenes;
import dev.reduct.core.rules.search.Budget;
import dev.reduct.core.rules.search.Definitions;
import dev.reduct.core.rules.search.Reducer;
import dev.reduct.core.rules.search.RuleBook;
import dev.reduct.core.rules.search.TreeStore;
import dev.reduct.core.rules.tree.Decoder;
import dev.reduct.core.rules.tree.Encoder;
import dev.reduct.core.rules.tree.Head;
import dev.reduct.core.rules.tree.Node;
import dev.reduct.core.rules.tree.Tree;
import dev.reduct.core.rules.tree.Trees;
import dev.reduct.display.Scene;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Steps terms by a book of rules. */
record StepSearch(State state, RuleBook book) {
  record FoundStep(
      String rule,
      List<String> congruences,
      List<Integer> path,
      Term redex,
      Term contractum,
      Term before,
      Term after,
      Store store)
      implements Step {
    @Override
    public Scene scene() {
      return scene(Scenes.PLAIN);
    }

    Scene scene(Scenes scenes) {
      return scenes.step(this, () -> highlighted(before), () -> highlighted(after));
    }

    private Term highlighted(Term whole) {
      return Budget.atAnyDepth(
          budget -> {
            Tree tree = budget.encoder().term(whole);
            Tree part = Trees.at(tree, path);
            Decoder decoder = new Decoder();
            // Wrap the highlighted term as a global, so that the tree treats it as a leaf.
            Tree marked = Node.carrying(Head.GLOBAL, Highlight.around(decoder.term(part)));
            return decoder.term(Trees.replace(tree, List.of(part), marked));
          });
    }

    @Override
    public String toString() {
      String rules =
          Stream.concat(congruences.stream(), Stream.of(rule)).collect(Collectors.joining(", "));
      return "--> " + new Configuration(after, store) + "  [" + rules + "]";
    }
  }

  List<Step> successors(Term term, Store store) {
    return Budget.atAnyDepth(budget -> steps(term, (Heap) store, budget));
  }

  private List<Step> steps(Term term, Heap heap, Budget budget) {
    Encoder encoder = budget.encoder();
    Tree tree = encoder.term(state.globals().resolve(term));
    TreeStore store = new TreeStore(TreeStore.NONE.contents(), heap.nextLocation());
    for (Term.Loc location : heap.locations()) {
      store = store.with(location.index(), encoder.term(heap.get(location).get()));
    }
    Reducer.Successors found =
        new Reducer(book, new Definitions(state.globals(), encoder), budget)
            .successors(tree, store);
    if (!found.isComplete()) {
      throw ProofSearch.undecided(term.span().getOrNull(), "the steps of this term");
    }
    return found.steps().stream().map(it -> step(term, heap, it)).toList();
  }

  private static Step step(Term before, Heap heap, Reducer.Reduction it) {
    Decoder decoder = new Decoder();
    Heap store =
        it.store()
            .contents()
            .foldLeft(
                heap,
                (cells, cell) ->
                    cells.with(
                        cell._1(),
                        new Heap.Cell(
                            decoder.term(cell._2()),
                            heap.typeOf(Term.Loc.of(cell._1())).getOrNull())));
    List<String> congruences = List.copyOf(it.rules().subList(0, it.path().size()));
    return new FoundStep(
        it.rules().getLast(),
        congruences,
        List.copyOf(it.path()),
        decoder.term(it.redex()),
        decoder.term(it.contractum()),
        before,
        decoder.term(it.after()),
        store);
  }
}
