package dev.reduct.core.hunt;

import dev.reduct.core.Type;
import dev.reduct.core.rules.search.Cells;
import dev.reduct.core.rules.search.Reducer.Reduction;
import dev.reduct.core.rules.tree.Decoder;
import java.util.StringJoiner;

/** Says why a term refutes a theorem, as an answer in an exam would. */
final class Explanation {
  private final Decoder decoder = new Decoder();
  private final StringJoiner lines = new StringJoiner("\n");

  private Explanation() {}

  static String of(Theorem theorem, Trial.Failure failure) {
    return new Explanation().text(theorem, failure);
  }

  private String text(Theorem theorem, Trial.Failure failure) {
    Type type = decoder.type(failure.typing().type());
    lines.add("The term `%s` has type `%s`.".formatted(decoder.term(failure.term()), type));
    if (!failure.before().isEmpty()) {
      lines.add("It runs to a state that is still well typed%s:".formatted(under(failure.cells())));
      failure.before().forEach(this::step);
    }
    String it = failure.before().isEmpty() ? "It" : "That state";
    switch (theorem) {
      case PROGRESS ->
          lines.add(it + " is not a value, and no evaluation rule applies to it. So it is stuck.");
      case PRESERVATION -> {
        Reduction step = failure.culprits().getFirst();
        lines.add(it + " takes the step");
        step(step);
        lines.add(
            step.store().contents().isEmpty()
                ? "but no derivation gives `%s` the type `%s`."
                    .formatted(decoder.term(step.after()), type)
                : "but no %s both fits the new store and gives the term the type `%s`."
                    .formatted(
                        failure.cells().contents().isEmpty()
                            ? "store typing"
                            : "extension of that store typing",
                        type));
      }
      case DETERMINISM -> {
        lines.add(it + " steps in more than one way, with different results:");
        failure.culprits().forEach(this::step);
      }
    }
    return lines.toString();
  }

  private void step(Reduction step) {
    String store =
        step.store()
            .contents()
            .map(cell -> "#" + cell._1() + " = " + decoder.term(cell._2()))
            .mkString(", ");
    lines.add(
        "  --> %s%s  [%s]"
            .formatted(
                decoder.term(step.after()),
                store.isEmpty() ? "" : " || " + store,
                String.join(", ", step.rules())));
  }

  private String under(Cells cells) {
    return cells.contents().isEmpty()
        ? ""
        : cells
            .contents()
            .map(cell -> "#" + cell._1() + " : " + decoder.type(cell._2()))
            .mkString(", under the store typing ", ", ", "");
  }
}
