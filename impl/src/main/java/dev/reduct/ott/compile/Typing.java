package dev.reduct.ott.compile;

import dev.reduct.binding.internal.Node;
import dev.reduct.rules.Relation;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Sort;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The judgment that types a program.
 *
 * @param contexts its arguments before the program
 * @param results the form that writes those after the program, if there are several
 */
public record Typing(Relation relation, List<Node> contexts, @Nullable Constructor results) {
  public Sort program() {
    return relation.sorts().get(contexts.size());
  }

  /** Returns the arguments of the question about {@code term}, with null for each result. */
  public @Nullable Node[] arguments(Node term) {
    @Nullable Node[] arguments =
        Arrays.copyOf(contexts.toArray(Node[]::new), relation.sorts().size());
    arguments[contexts.size()] = term;
    return arguments;
  }
}
