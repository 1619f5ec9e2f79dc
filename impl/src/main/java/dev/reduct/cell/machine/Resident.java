package dev.reduct.cell.machine;

import dev.reduct.cell.CellProc;
import dev.reduct.cell.reduce.Evaluation;
import dev.reduct.cell.reduce.Location;
import dev.reduct.cell.reduce.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An occupant of a {@link Room}. It is in a doubly linked list, so removing it takes O(1). */
abstract sealed class Resident {
  final Room room;
  @Nullable Resident previous;
  @Nullable Resident next;
  boolean hasLeft;

  Resident(Room room) {
    this.room = room;
  }

  boolean isActive() {
    return !hasLeft && !room.isFrozen;
  }

  static final class Sent extends Resident {
    final Message message;

    Sent(Room room, Message message) {
      super(room);
      this.message = message;
    }
  }

  /** A reaction. It is either on the agenda or asleep on one channel. */
  static final class Defined extends Resident {
    final CellProc.Reaction reaction;

    /** For each join, the messages that fit it, oldest first. */
    final List<Set<Sent>> queues = new ArrayList<>();

    Defined(Room room, CellProc.Reaction reaction) {
      super(room);
      this.reaction = reaction;
    }
  }

  static final class Pending extends Resident {
    final Evaluation evaluation;

    Pending(Room room, Evaluation evaluation) {
      super(room);
      this.evaluation = evaluation;
    }
  }

  /** A {@code pass} or a value. */
  static final class Waiting extends Resident {
    final CellProc term;

    Waiting(Room room, CellProc term) {
      super(room);
      this.term = term;
    }
  }

  static final class Cell extends Resident {
    final CellProc.Cell origin;
    final Room membrane;
    final Room plasm;

    Cell(Room room, CellProc.Cell origin) {
      super(room);
      this.origin = origin;
      this.membrane = new Room(Location.Side.MEMBRANE, this, room);
      this.plasm = new Room(Location.Side.PLASM, this, room);
    }
  }
}
