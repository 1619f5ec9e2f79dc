package dev.reduct.ott.compile;

import dev.reduct.binding.internal.Node;
import dev.reduct.ott.grammar.Production;
import dev.reduct.rules.Prover;
import dev.reduct.rules.Relation;
import dev.reduct.rules.Stepping;
import dev.reduct.signature.Form;
import dev.reduct.signature.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The judgment that runs a program.
 *
 * @param isBigStep whether one step is the whole run
 * @param state the form that writes a state, unless that is one part alone
 * @param start gives the parts of the first state of a program
 * @param path leads from the parts of a state to the program within
 * @param ends holds of what is a good end; there is none if any end is
 */
public record Running(
    Stepping stepping,
    boolean isBigStep,
    Sort program,
    @Nullable Production state,
    Function<Node, List<Node>> start,
    List<Integer> path,
    @Nullable Relation ends) {
  public Sort stateSort() {
    return state == null
        ? stepping.whole().sorts().get(stepping.before().getFirst())
        : state.sort();
  }

  public Node stateOf(List<Node> parts) {
    return state == null
        ? parts.getFirst()
        : Form.of(state.constructor(), parts.toArray(Node[]::new));
  }

  /** Returns the parts of a state, or of the first state of a program. */
  public List<Node> partsOf(Node phrase) {
    if (state != null && phrase instanceof Form form && form.constructor() == state.constructor()) {
      return form.children();
    }
    return state == null && !program.admits(phrase) ? List.of(phrase) : start.apply(phrase);
  }

  /**
   * Returns the question whether a state is a good end. Any is, if the definition has no values.
   */
  public Prover.Question<Boolean> isEnd(List<Node> parts) {
    return solver -> {
      if (ends != null) {
        solver.push(() -> solver.choose(towardsProgram(parts), part -> solver.ask(ends, part)));
      }
      return () -> true;
    };
  }

  /** Returns a state, and then each of its parts on the way to the program. */
  public List<Node> towardsProgram(List<Node> parts) {
    List<Node> way = new ArrayList<>(List.of(stateOf(parts), parts.get(path.getFirst())));
    for (int part : path.subList(1, path.size())) {
      if (!(way.getLast() instanceof Form form)
          || part >= form.size()
          || form.constructor().binding() != null) {
        break;
      }
      way.add(form.part(part));
    }
    return way;
  }
}
