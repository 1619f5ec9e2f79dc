package dev.reduct.ott.compile;

import dev.reduct.binding.internal.Node;
import dev.reduct.rules.Relation;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Sort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The judgment that types a program.
 *
 * @param contexts its arguments before the program
 * @param modes those right after it that are fixed, such as a direction
 * @param results the form that writes those after the program, if there are several
 */
public record Typing(
    Relation relation, List<Node> contexts, List<Node> modes, @Nullable Constructor results) {
  public Sort program() {
    return relation.sorts().get(contexts.size());
  }

  public int firstResult() {
    return contexts.size() + 1 + modes.size();
  }

  /** Returns the arguments of the question about {@code term}, with null for each result. */
  public @Nullable Node[] arguments(Node term) {
    List<Node> given = new ArrayList<>(contexts);
    given.add(term);
    given.addAll(modes);
    return Arrays.copyOf(given.toArray(Node[]::new), relation.sorts().size());
  }
}
