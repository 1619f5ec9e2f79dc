package dev.reduct.core.hunt;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.rules.compile.Cells;
import dev.reduct.core.rules.compile.Reducer;
import dev.reduct.core.rules.compile.Reducer.Reduction;
import dev.reduct.core.rules.compile.Typer;
import dev.reduct.core.rules.syntax.Trees;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A state that a term reaches. It finds its steps once, however many theorems ask for them. */
final class RunState {
  /** A step, and where it leads. */
  record Move(Reduction step, RunState target) {}

  private record Outlook(List<Move> moves, boolean isComplete) {}

  final Node term;
  final Cells store;
  private final Typer typer;
  private @Nullable Outlook outlook;

  RunState(Typer typer, Node term, Cells store) {
    this.typer = typer;
    this.term = term;
    this.store = store;
  }

  /** Returns one move to each state that is known to be a step away. */
  List<Move> moves() {
    return outlook().moves;
  }

  boolean hasNoOtherMoves() {
    return outlook().isComplete;
  }

  int size() {
    return store
        .contents()
        .values()
        .foldLeft(Trees.heads(term).size(), (size, it) -> size + Trees.heads(it).size());
  }

  /** Returns what equal states have in common. */
  List<Object> key() {
    return List.of(term, store);
  }

  private Outlook outlook() {
    if (outlook == null) {
      Reducer.Successors found = typer.book().reducer().successors(typer.query(), term, store);
      Set<List<Object>> targets = new HashSet<>();
      List<Move> moves = new ArrayList<>();
      for (Reduction step : found.steps()) {
        RunState target = new RunState(typer, step.after(), step.store());
        if (found.steps().size() == 1 || targets.add(target.key())) {
          moves.add(new Move(step, target));
        }
      }
      outlook = new Outlook(moves, found.isComplete());
    }
    return outlook;
  }
}
