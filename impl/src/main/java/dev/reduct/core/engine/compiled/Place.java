package dev.reduct.core.engine.compiled;

import dev.reduct.core.engine.code.Statement;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * What is around a statement.
 *
 * @param kinds how the slots are held
 * @param waiting the statements of the same function that wait for this one, innermost first
 * @param target where its value goes; absent if the method returns it
 * @param handler the code that offers an exception to the nearest {@code try} of the method
 */
record Place(
    Kinds kinds,
    List<Statement.Waiting> waiting,
    @Nullable Target target,
    @Nullable Label handler) {
  /** The slot that takes a value, and the code that goes on from there. */
  record Target(int slot, Kind kind, Label rest) {}

  static Place atStartOf(Routine routine) {
    return new Place(routine.parameters, List.of(), null, null);
  }

  Place with(int slot, Kind kind) {
    return new Place(kinds.with(slot, kind), waiting, target, handler);
  }

  /** Returns this place for another method, which has labels of its own. */
  Place relabelled(UnaryOperator<Label> change) {
    Target moved =
        target == null ? null : new Target(target.slot, target.kind, change.apply(target.rest));
    return new Place(kinds, waiting, moved, handler == null ? null : change.apply(handler));
  }

  Place inside(Statement.Bind bind, Target itsTarget) {
    return new Place(kinds, within(bind), itsTarget, handler);
  }

  Place inside(Statement.Try attempt, Label itsHandler) {
    return new Place(kinds, within(attempt), target, itsHandler);
  }

  private List<Statement.Waiting> within(Statement.Waiting innermost) {
    return Stream.concat(Stream.of(innermost), waiting.stream()).toList();
  }
}
