package dev.reduct.rules;

import dev.reduct.binding.internal.Node;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Sort;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Generates, in the order of the rules, each solution of one size. */
final class Enumeration extends Generation {
  private final int size;

  Enumeration(
      Effort effort,
      Relation relation,
      Node[] roots,
      Targets targets,
      int size,
      boolean isForward) {
    super(effort, relation, roots, targets);
    this.size = size;
    this.isForward = isForward;
  }

  /** Tells whether the last solution is none of the smaller ones. */
  boolean isFull() {
    return solver.progress == size;
  }

  @Override
  boolean choose(List<Way> ways, int room) {
    int left = size - solver.progress;
    return solver.chooseInOrder(
        ways.stream().filter(it -> it.cost() <= left).toList(),
        way -> {
          solver.progress += way.cost();
          return way.take().getAsBoolean();
        });
  }

  @Override
  int share(int room, int branches) {
    return room - 1;
  }

  @Override
  Targets.@Nullable Target target(Sort sort, @Nullable Relation judgment, int room) {
    return null;
  }

  @Override
  double weightOf(Constructor constructor) {
    return 1;
  }

  @Override
  int size() {
    return size;
  }

  @Override
  double weightOf(Plan plan, Goal goal) {
    return 1;
  }

  @Override
  <T> Iterable<T> ordered(Iterable<T> options) {
    return options;
  }
}
