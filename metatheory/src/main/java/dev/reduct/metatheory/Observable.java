package dev.reduct.metatheory;

import dev.reduct.core.Field;
import dev.reduct.core.Outcome;
import dev.reduct.core.Store;
import dev.reduct.core.Term;
import dev.reduct.metatheory.syntax.Erasure;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The result of a run, without what no program can observe: the order of labels, the types of tags
 * and the numbers of cells.
 */
final class Observable {
  private final List<Term.Loc> reached = new ArrayList<>();
  private final Map<Term.Loc, Term.Loc> renumbered = new HashMap<>();

  private Observable() {}

  /** Tells whether two runs from the store {@code start} returned or raised the same. */
  static boolean same(Outcome left, Outcome right, Store start) {
    Option<List<Term>> seen = of(left, start);
    return seen.isDefined() && seen.equals(of(right, start));
  }

  private static Option<List<Term>> of(Outcome outcome, Store start) {
    return switch (outcome) {
      case Outcome.Returned it -> Option.some(new Observable().of(it.value(), it.store(), start));
      case Outcome.Raised it -> Option.some(new Observable().of(it.exception(), it.store(), start));
      case Outcome.Stuck it -> Option.none();
      case Outcome.Stopped it -> Option.none();
    };
  }

  /** Returns the result, and then the content of each cell that it or a definition can reach. */
  private List<Term> of(Term result, Store store, Store start) {
    start.locations().forEach(this::reach);
    List<Term> seen = new ArrayList<>(List.of(canonical(result)));
    for (int i = 0; i < reached.size(); i++) {
      seen.add(canonical(store.get(reached.get(i)).get()));
    }
    return seen;
  }

  // Cells are numbered in a pass of their own, so that they come in the order of the sorted labels.
  private Term canonical(Term value) {
    return Erasure.of(value)
        .rewrite(Observable::asData)
        .rewrite(part -> part instanceof Term.Loc cell ? reach(cell) : part);
  }

  private static Term asData(Term term) {
    return switch (term) {
      case Term.Rcd it when it.isValue() ->
          Term.Rcd.of(it.fields().stream().sorted(Comparator.comparing(Field::label)).toList());
      case Term.Tag it -> Term.Tag.of(it.label(), it.payload(), Option.none());
      case Term.Fold it -> Term.Fold.of(Option.none(), it.operand());
      default -> term;
    };
  }

  private Term.Loc reach(Term.Loc cell) {
    return renumbered.computeIfAbsent(
        cell,
        unseen -> {
          reached.add(unseen);
          return Term.Loc.of(reached.size() - 1);
        });
  }
}
