package dev.reduct.cell.machine;

import dev.reduct.binding.Name;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.internal.CellNode;
import dev.reduct.cell.reduce.Location;
import dev.reduct.cell.reduce.Passivation;
import dev.reduct.source.internal.PlacedNode;
import dev.reduct.stack.Depth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The mutable contents of one place: the top, a membrane or a plasm. Reactions are only ever added,
 * until the cell is passivated.
 */
final class Room extends Location<Room> {
  private final Resident.@Nullable Cell cell;
  private final Map<Name<CellProc.Ref>, Channel> channels = new HashMap<>();
  private @Nullable Resident first;
  private @Nullable Resident last;
  boolean isFrozen;

  Room(Side side, Resident.@Nullable Cell cell, @Nullable Room beside) {
    super(side, beside);
    this.cell = cell;
  }

  Resident.Cell cell() {
    return Objects.requireNonNull(cell);
  }

  @Override
  public Room membrane() {
    return cell().membrane;
  }

  @Override
  public Room plasm() {
    return cell().plasm;
  }

  @Override
  public boolean joins(CellProc.Ref resource) {
    Channel channel = channels.get(resource.name());
    return channel != null && channel.isJoined();
  }

  boolean isMembraneOf(CellProc.Ref name) {
    return side() == Side.MEMBRANE && cell().origin.name().equals(name);
  }

  Channel channel(CellProc.Ref resource) {
    return channels.computeIfAbsent(resource.name(), name -> new Channel());
  }

  <R extends Resident> R add(R resident) {
    resident.previous = last;
    if (last == null) {
      first = resident;
    } else {
      last.next = resident;
    }
    last = resident;
    return resident;
  }

  void remove(Resident resident) {
    resident.hasLeft = true;
    if (resident.previous == null) {
      first = resident.next;
    } else {
      resident.previous.next = resident.next;
    }
    if (resident.next == null) {
      last = resident.previous;
    } else {
      resident.next.previous = resident.previous;
    }
    if (resident instanceof Resident.Sent sent && sent.message.isLocal()) {
      Channel channel = channel(sent.message.resource());
      channel.remove(sent);
      if (channel.isUnused()) {
        channels.remove(sent.message.resource().name());
      }
    }
  }

  /** Returns all that stands here as one process, and shows each cell in it to {@code visitor}. */
  CellProc term(Consumer<Resident.Cell> visitor, Depth depth) {
    List<CellProc> terms = new ArrayList<>();
    for (Resident resident = first; resident != null; resident = resident.next) {
      terms.add(
          switch (resident) {
            case Resident.Sent sent -> sent.message.term();
            case Resident.Defined defined -> CellProc.Define.of(List.of(defined.reaction));
            case Resident.Pending pending -> pending.evaluation.term();
            case Resident.Waiting waiting -> waiting.term;
            case Resident.Cell inner -> depth.descend(() -> termOf(inner, visitor, depth));
          });
    }
    return Passivation.composition(terms);
  }

  private static CellProc termOf(Resident.Cell cell, Consumer<Resident.Cell> visitor, Depth depth) {
    visitor.accept(cell);
    return new CellNode(
        cell.origin.name(),
        cell.membrane.term(visitor, depth),
        cell.plasm.term(visitor, depth),
        PlacedNode.spanOf(cell.origin));
  }
}
