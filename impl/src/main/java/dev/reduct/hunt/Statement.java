package dev.reduct.hunt;

import dev.reduct.binding.internal.Node;
import dev.reduct.rules.Finding;
import dev.reduct.rules.Relation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A theorem as data: of each instance of its domain, a conclusion holds.
 *
 * @param conclusion a relation of the same variables, with a rule for each alternative
 * @param claim the conclusion as its author wrote it
 */
public record Statement(
    String name, Domain domain, Relation conclusion, String claim, Function<Node, String> printer)
    implements Theorem {
  @Override
  public Result test(List<Node> instance, Judge judge) {
    return switch (judge.holds(conclusion, instance)) {
      case Finding.Found<Boolean> it -> Survived.HOLDS;
      case Finding.Undecided<Boolean> it -> Survived.UNDECIDED;
      case Finding.Refuted<Boolean> it -> new Failure(() -> explanation(instance), List.of());
    };
  }

  private List<String> explanation(List<Node> instance) {
    List<String> lines =
        new ArrayList<>(
            List.of(
                instance.isEmpty() ? "All that is given holds," : "All that is given holds of"));
    for (int i = 0; i < instance.size(); i++) {
      if (!domain.names().get(i).isEmpty()) {
        lines.add("  " + domain.names().get(i) + " = " + printer.apply(instance.get(i)));
      }
    }
    lines.add("but no derivation gives " + claim + ".");
    return lines;
  }
}
