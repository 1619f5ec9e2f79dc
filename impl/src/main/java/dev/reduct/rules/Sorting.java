package dev.reduct.rules;

import dev.reduct.binding.internal.Node;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf;
import dev.reduct.signature.Leaf.Blank;
import dev.reduct.signature.Leaf.Literal;
import dev.reduct.signature.Sort;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Requires that a tree is of a sort, and makes up trees where nothing else gives one. */
final class Sorting {
  private static final int MOST_NAMES = 16;

  private final Solver solver;

  /** How deep each unknown lies in a tree that is being made up. */
  private @Nullable Map<Unknown, Integer> levels;

  Sorting(Solver solver) {
    this.solver = solver;
  }

  boolean require(Sort sort, Node node) {
    Node tree = Unknown.follow(node);
    if (!tree.mayHoldPlaceholder()) {
      return solver.effort.membership.holds(sort, tree);
    }
    if (tree instanceof Unknown unknown) {
      BooleanSupplier again = () -> require(sort, unknown);
      return solver.suspend(
          List.of(unknown),
          new Search.Suspension(again, () -> solver.push(again) && makeUp(unknown, sort), null));
    }
    Form form = (Form) tree;
    List<Sort.Shape> shapes = sort.shapesOf(form.constructor());
    return !shapes.isEmpty()
        && solver.push(() -> solver.choose(shapes, shape -> hasShape(form, shape)));
  }

  private boolean hasShape(Form form, Sort.Shape shape) {
    List<Sort> declared = form.constructor().parts();
    return IntStream.range(0, form.size())
        .allMatch(
            i ->
                (i < declared.size() && declared.get(i) == shape.parts().get(i))
                    || require(shape.parts().get(i), form.part(i)));
  }

  /** Tries each root that {@code sort} has for {@code unknown}, the smallest first. */
  boolean makeUp(Unknown unknown, Sort sort) {
    if (solver.generation != null) {
      return solver.generation.invention.makeUp(unknown, sort);
    }
    levels = levels == null ? new IdentityHashMap<>() : levels;
    int level = levels.getOrDefault(unknown, 0);
    List<BooleanSupplier> ways = new ArrayList<>();
    List<Sort.Shape> shapes = sort.inventable();
    for (Sort.Shape shape : shapes) {
      boolean isAllowed = shape.parts().isEmpty() || level <= solver.bounds.guesses();
      ways.add(
          () -> isAllowed ? solver.fill(unknown, withUnknowns(shape, level + 1)) : outOfGuesses());
    }
    int constants = (int) shapes.stream().filter(it -> it.parts().isEmpty()).count();
    for (Sort lower : sort.included()) {
      if (lower.leaves() != Sort.Leaves.NONE) {
        ways.add(
            constants, () -> solver.choose(leavesOf(lower), leaf -> solver.fill(unknown, leaf)));
        ways.add(lower.leaves() == Sort.Leaves.NUMBERS ? this::outOfGuesses : solver::giveUp);
      }
    }
    return solver.choose(ways, BooleanSupplier::getAsBoolean);
  }

  private boolean outOfGuesses() {
    solver.metGuesses = true;
    return solver.giveUp();
  }

  private Node withUnknowns(Sort.Shape shape, int level) {
    Node[] parts = Unknown.partsOf(shape);
    for (Node part : parts) {
      if (part instanceof Unknown unknown && levels != null) {
        levels.put(unknown, level);
      }
    }
    return Form.of(shape.constructor(), parts);
  }

  /** Returns some leaves of a sort: those in the question, and others. */
  private Set<Node> leavesOf(Sort sort) {
    Set<Node> leaves = new LinkedHashSet<>();
    for (Deque<Node> rest = new ArrayDeque<>(solver.given);
        !rest.isEmpty() && leaves.size() < MOST_NAMES; ) {
      solver.spend();
      Node next = Unknown.follow(rest.pop());
      if (next instanceof Leaf leaf
          && leaf.sort() == sort
          && leaf.isLocallyClosed()
          && !(leaf instanceof Blank)) {
        leaves.add(leaf);
      }
      rest.addAll(next.children());
    }
    if (sort.leaves() == Sort.Leaves.NUMBERS) {
      int most = 1 << Math.min(solver.bounds.guesses() + 1, Short.SIZE);
      IntStream.range(0, most)
          .forEach(n -> leaves.add(new Literal(sort, BigInteger.valueOf(n), null)));
    } else {
      IntStream.rangeClosed(1, 2)
          .forEach(n -> leaves.add(Leaf.spelled(sort, sort.stem() + "0".repeat(n), null)));
    }
    return leaves;
  }
}
