package dev.reduct.cell.reduce;

import static dev.reduct.cell.reduce.Rule.ADDR_FILTER_IN;
import static dev.reduct.cell.reduce.Rule.ADDR_FILTER_OUT;
import static dev.reduct.cell.reduce.Rule.ADDR_FINAL_MEM;
import static dev.reduct.cell.reduce.Rule.ADDR_FINAL_PLASM;
import static dev.reduct.cell.reduce.Rule.ADDR_MEM;
import static dev.reduct.cell.reduce.Rule.ADDR_MEM_IN;
import static dev.reduct.cell.reduce.Rule.ADDR_MEM_OUT;
import static dev.reduct.cell.reduce.Rule.ADDR_PLASM;
import static dev.reduct.cell.reduce.Rule.ADDR_PLASM_IN;
import static dev.reduct.cell.reduce.Rule.ADDR_PLASM_OUT;
import static dev.reduct.cell.reduce.Rule.MEM_MESS_OUT;
import static dev.reduct.cell.reduce.Rule.MESS_ERR;
import static dev.reduct.cell.reduce.Rule.MESS_FILTER_OUT;
import static dev.reduct.cell.reduce.Rule.MESS_OUTPUT;
import static dev.reduct.cell.reduce.Rule.MESS_PLASM_IN;
import static dev.reduct.cell.reduce.Rule.MESS_PLASM_OUT;
import static dev.reduct.cell.reduce.Rule.PLASM_MESS_OUT;

import dev.reduct.binding.Name;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.reduce.Location.Side;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The routing rules. With unique cell names, at most one fits a message.
 *
 * @param membranes the membranes of the active cells, by name
 */
public record Routing<L extends Location<L>>(
    Set<Name<CellProc.Ref>> outputs, Map<Name<CellProc.Ref>, L> membranes) {
  private static final CellProc.Ref I = CellProc.Ref.of("i");
  private static final CellProc.Ref O = CellProc.Ref.of("o");
  private static final CellProc.Ref E = CellProc.Ref.of("e");

  /** By {@code rule}, a message leaves its place and arrives in {@code to} as {@code message}. */
  public record Route<L>(Rule rule, L to, Message message) {}

  /** Returns the step of a message that stands {@code here}, or null if it waits. */
  public @Nullable Route<L> of(Message message, L here) {
    return message.isLocal() ? local(message, here) : addressed(message, here);
  }

  private @Nullable Route<L> local(Message message, L here) {
    CellProc.Ref r = message.resource();
    if (here.side() == Side.TOP || here.joins(r) || isFilter(r)) {
      return null;
    }
    L membrane = here.membrane();
    if (here.side() == Side.PLASM) {
      return membrane.joins(r)
          ? new Route<>(MESS_PLASM_OUT, membrane, message)
          : new Route<>(MESS_FILTER_OUT, membrane, message.wrappedIn(O));
    }
    if (here.plasm().joins(r)) {
      return new Route<>(MESS_PLASM_IN, here.plasm(), message);
    }
    return switch (here.beside().side()) {
      case MEMBRANE -> new Route<>(MEM_MESS_OUT, here.beside(), message);
      case PLASM -> new Route<>(PLASM_MESS_OUT, here.beside(), message);
      case TOP ->
          outputs.contains(r.name())
              ? new Route<>(MESS_OUTPUT, here.beside(), message)
              : new Route<>(MESS_ERR, membrane, message.wrappedIn(E));
    };
  }

  private @Nullable Route<L> addressed(Message message, L here) {
    L goal = membranes.get(message.addressee().name());
    L entrance = goal == null ? null : here.toward(goal);
    if (entrance != null) {
      return entrance == goal ? arriving(message, entrance) : entering(message, entrance);
    }
    return switch (here.side()) {
      case TOP -> null;
      case MEMBRANE -> {
        if (goal == here) {
          yield new Route<>(ADDR_MEM, here, message.localised());
        }
        yield holds(here.plasm(), goal)
            ? new Route<>(ADDR_PLASM_IN, here.plasm(), message)
            : new Route<>(ADDR_MEM_OUT, here.beside(), message);
      }
      case PLASM -> {
        if (goal == here.membrane()) {
          yield new Route<>(ADDR_PLASM, here, message.localised());
        }
        yield holds(here.membrane(), goal)
            ? new Route<>(ADDR_PLASM_OUT, here.membrane(), message)
            : new Route<>(ADDR_FILTER_OUT, here.membrane(), message.wrappedIn(O));
      }
    };
  }

  /** The message is next to the cell that it is addressed to. */
  private Route<L> arriving(Message message, L membrane) {
    CellProc.Ref r = message.resource();
    return !membrane.joins(r) && membrane.plasm().joins(r)
        ? new Route<>(ADDR_FINAL_PLASM, membrane, message.localised().wrappedIn(I))
        : new Route<>(ADDR_FINAL_MEM, membrane, message.localised());
  }

  /** The message is next to a cell whose {@code side} contains the addressee. */
  private Route<L> entering(Message message, L side) {
    return side.side() == Side.MEMBRANE
        ? new Route<>(ADDR_MEM_IN, side, message)
        : new Route<>(ADDR_FILTER_IN, side.membrane(), message.wrappedIn(I));
  }

  private boolean holds(L place, @Nullable L goal) {
    return goal != null && place.toward(goal) != null;
  }

  private static boolean isFilter(CellProc.Ref resource) {
    Name<CellProc.Ref> name = resource.name();
    return name.equals(I.name()) || name.equals(O.name()) || name.equals(E.name());
  }
}
