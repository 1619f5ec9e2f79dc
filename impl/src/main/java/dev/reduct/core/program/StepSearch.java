package dev.reduct.core.program;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Configuration;
import dev.reduct.core.Step;
import dev.reduct.core.Store;
import dev.reduct.core.Term;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.print.Highlight;
import dev.reduct.core.print.Scenes;
import dev.reduct.core.rules.compile.Cells;
import dev.reduct.core.rules.compile.Query;
import dev.reduct.core.rules.compile.Reducer;
import dev.reduct.core.rules.compile.RuleBook;
import dev.reduct.core.rules.syntax.Decoder;
import dev.reduct.core.rules.syntax.Encoder;
import dev.reduct.display.Scene;
import dev.reduct.meter.Meter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Steps terms by a book of rules. Of the limits of {@code clock}, it heeds the time. */
record StepSearch(State state, RuleBook book, Meter clock) {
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
      // A rule may step inside a numeral, or drop the part that has stepped.
      Term part = whole;
      int length = 0;
      for (; length < path.size() && path.get(length) < part.parts().size(); length++) {
        part = part.parts().get(path.get(length));
      }
      return Term.SYNTAX.updateAt(whole, path.subList(0, length), Highlight::around);
    }

    @Override
    public String toString() {
      String rules =
          Stream.concat(congruences.stream(), Stream.of(rule)).collect(Collectors.joining(", "));
      return "--> " + new Configuration(after, store) + "  [" + rules + "]";
    }
  }

  List<Step> successors(Term term, Store store) {
    Heap heap = (Heap) store;
    Query query = Query.of(state.globals(), clock);
    Encoder encoder = query.encoder();
    Node tree = encoder.term(state.globals().resolve(term));
    Cells cells = new Cells(Cells.NONE.contents(), heap.nextLocation());
    for (Term.Loc location : heap.locations()) {
      cells = cells.with(location.index(), encoder.term(heap.get(location).get()));
    }
    Reducer.Successors found = book.reducer().successors(query, tree, cells);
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
