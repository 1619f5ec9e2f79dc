package dev.reduct.core.hunt;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Type;
import dev.reduct.core.rules.compile.Cells;
import dev.reduct.core.rules.compile.Reducer.Reduction;
import dev.reduct.core.rules.compile.Typer;
import dev.reduct.core.rules.syntax.Decoder;
import dev.reduct.derivation.Derivation;
import dev.reduct.rules.Finding;
import java.util.StringJoiner;
import java.util.function.Function;

/** Says why a term refutes a theorem, as an answer in an exam would. */
final class Explanation {
  private final Decoder decoder = new Decoder();
  private final StringJoiner lines = new StringJoiner("\n");
  private final Trial.Failure failure;
  private final Type type;

  private Explanation(Trial.Failure failure) {
    this.failure = failure;
    this.type = decoder.type(failure.typing().type());
  }

  static String of(Theorem theorem, Trial.Failure failure, Trial trial) {
    return new Explanation(failure).text(theorem, trial);
  }

  private String text(Theorem theorem, Trial trial) {
    lines.add("The closed term `" + decoder.term(failure.term()) + "` has type `" + type + "`.");
    if (!failure.before().isEmpty()) {
      lines.add("It runs to a state that is still well typed" + under(failure.cells()) + ":");
      failure.before().forEach(this::step);
      trial.evidence().ofState(failure).forEach(this::derivation);
    }
    String it = failure.before().isEmpty() ? "It" : "That state";
    switch (theorem) {
      case PROGRESS -> {
        lines.add(it + " is not a value, and no evaluation rule applies to it.");
        lines.add("So a well-typed term is stuck, and progress fails.");
      }
      case PRESERVATION -> {
        Reduction step = failure.culprits().getFirst();
        lines.add(it + " takes the step");
        step(step);
        lines.add("but " + (step.store().isEmpty() ? lostType(step, trial) : lostStore()) + ".");
        lines.add("So a step does not keep the type, and preservation fails.");
      }
      case DETERMINISM -> {
        lines.add(it + " takes both of these steps, which have different results:");
        failure.culprits().forEach(this::step);
        lines.add("So evaluation is not deterministic.");
      }
    }
    return lines.toString();
  }

  private String lostType(Reduction step, Trial trial) {
    String after = "`" + decoder.term(step.after()) + "`";
    String lost = "no derivation gives " + after + " the type `" + type + "`";
    return switch (trial.typeOf(step.after(), Cells.NONE)) {
      case Finding.Found<Typer.Proved>(Typer.Proved other) ->
          lost + "; it has type `" + decoder.type(other.type()) + "`";
      case Finding.Refuted<Typer.Proved> none -> after + " has no type at all";
      case Finding.Undecided<Typer.Proved> unknown -> lost;
    };
  }

  private String lostStore() {
    String typing = failure.cells().isEmpty() ? "store typing" : "extension of that store typing";
    return "no " + typing + " both fits the new store and gives the term the type `" + type + "`";
  }

  private void step(Reduction step) {
    String store =
        step.store().isEmpty() ? "" : " || " + listed(step.store(), " = ", decoder::term);
    String rules = String.join(", ", step.rules());
    lines.add("  --> " + decoder.term(step.after()) + store + "  [" + rules + "]");
  }

  private void derivation(Derivation ofState) {
    lines.add("The derivation of that state's type:");
    ofState.toText().lines().forEach(line -> lines.add("  " + line));
  }

  private String under(Cells cells) {
    return cells.isEmpty() ? "" : ", under the store typing " + listed(cells, " : ", decoder::type);
  }

  private static String listed(Cells cells, String sign, Function<Node, ?> decode) {
    return cells.contents().map(it -> "#" + it._1() + sign + decode.apply(it._2())).mkString(", ");
  }
}
