package dev.reduct.rules;

import dev.reduct.binding.internal.Node;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A relation that Java decides.
 *
 * @param modes the sets of arguments, as masks, any of which is enough to go on
 */
public record Primitive(List<Integer> modes, Procedure procedure) {
  public interface Procedure {
    /** Tells whether the relation may hold. It may unify, wait, and make choices. */
    boolean run(Solver solver, Node[] arguments);
  }

  /**
   * Returns the primitive of {@code arity} arguments whose argument {@code order[i]} is the
   * argument {@code i} of this.
   */
  public Primitive permuted(int arity, int... order) {
    if (IntStream.range(0, order.length).allMatch(i -> order[i] == i) && order.length == arity) {
      return this;
    }
    List<Integer> moved =
        modes.stream()
            .map(
                mode ->
                    IntStream.range(0, order.length)
                        .filter(i -> Relation.has(mode, i))
                        .map(i -> 1 << order[i])
                        .reduce(0, (a, b) -> a | b))
            .toList();
    Procedure reordered =
        (solver, given) -> {
          Node[] arguments = new Node[order.length];
          for (int i = 0; i < order.length; i++) {
            arguments[i] = given[order[i]];
          }
          return procedure.run(solver, arguments);
        };
    return new Primitive(moved, reordered);
  }
}
