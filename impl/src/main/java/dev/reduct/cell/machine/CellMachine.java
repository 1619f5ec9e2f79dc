package dev.reduct.cell.machine;

import dev.reduct.binding.Name;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellStep;
import dev.reduct.cell.reduce.Activation;
import dev.reduct.cell.reduce.Evaluation;
import dev.reduct.cell.reduce.Firing;
import dev.reduct.cell.reduce.Location;
import dev.reduct.cell.reduce.Matching;
import dev.reduct.cell.reduce.Message;
import dev.reduct.cell.reduce.Passivation;
import dev.reduct.cell.reduce.Routing;
import dev.reduct.cell.reduce.Rule;
import dev.reduct.cell.reduce.RunErrors;
import dev.reduct.meter.Footprint;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.source.internal.Rejection;
import dev.reduct.stack.Depth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a process to a final state.
 *
 * <p>Whatever has a step is on an agenda. What turns out to have none is dropped from it, until the
 * one event that can change that: a reaction sleeps on a channel that lacks a message, and an
 * addressed message at the top until its cell appears. Any other message that waits can only be
 * taken by a reaction.
 */
public final class CellMachine {
  /** The world outside the top. */
  public interface Host {
    boolean handles(CellProc.Ref output);

    /**
     * Returns the process to add in place of {@code message}; {@code rest} is the state without it.
     */
    CellProc handle(Message message, Supplier<CellProc> rest);
  }

  private final Room top = new Room(Location.Side.TOP, null, null);
  private final Map<Name<CellProc.Ref>, Room> membranes = new HashMap<>();
  private final Map<Name<CellProc.Ref>, List<Resident>> awaitingCell = new HashMap<>();
  private final Routing<Room> routing;
  private final Agenda<Resident> agenda;

  /** The pending evaluations. With interleaving, this is the agenda itself. */
  private final Agenda<Resident> evaluations;

  private final Host host;
  private final Meter meter;
  private final Footprint footprint;
  private final Consumer<CellStep> listener;
  private @Nullable Rejection clash;

  public CellMachine(
      Set<Name<CellProc.Ref>> outputs,
      Schedule schedule,
      Host host,
      Meter meter,
      Consumer<CellStep> listener) {
    this.routing = new Routing<>(outputs, membranes);
    this.agenda = new Agenda<>(schedule.seed());
    this.evaluations = schedule.interleaves() ? agenda : new Agenda<>(~schedule.seed());
    this.host = host;
    this.meter = meter;
    this.footprint = new Footprint(meter);
    this.listener = listener;
  }

  /**
   * Runs {@code process}, and calls {@code settled} before and between the steps. A {@link
   * Rejection} or {@link LimitReached} leaves a whole state.
   */
  public void run(CellProc process, Runnable settled) {
    activate(process, top);
    settled.run();
    for (Resident next = next(); next != null; next = next()) {
      if (next.isActive()) {
        attempt(next);
        settled.run();
      }
    }
  }

  /** Returns the state as a process, in which the fresh names are free. */
  public CellProc term() {
    return top.term(cell -> {}, new Depth());
  }

  private @Nullable Resident next() {
    Resident evaluation = evaluations.poll();
    return evaluation != null ? evaluation : agenda.poll();
  }

  private void attempt(Resident resident) {
    switch (resident) {
      case Resident.Pending pending -> evaluate(pending);
      case Resident.Sent sent when isHandled(sent) -> handle(sent);
      case Resident.Sent sent -> route(sent);
      case Resident.Defined defined -> react(defined);
      case Resident.Waiting waiting -> passivate(waiting, (CellProc.Passivate) waiting.term);
      case Resident.Cell cell -> throw new IllegalStateException("a cell takes no step");
    }
  }

  private void evaluate(Resident.Pending pending) {
    listener.accept(Firing.of(pending.evaluation.step(meter, footprint)));
    if (pending.evaluation.isFinished()) {
      pending.room.remove(pending);
      activate(pending.evaluation.term(), pending.room);
    } else {
      evaluations.add(pending);
    }
    pending.evaluation.countFrames(footprint);
  }

  private void route(Resident.Sent sent) {
    Routing.Route<Room> route = routing.of(sent.message, sent.room);
    if (route != null) {
      fire(new Firing(route.rule(), List.of(sent.message.term())));
      sent.room.remove(sent);
      deliver(route.message(), route.to());
    } else if (!sent.message.isLocal()) {
      Name<CellProc.Ref> cell = sent.message.addressee().name();
      awaitingCell.computeIfAbsent(cell, name -> new ArrayList<>()).add(sent);
    }
  }

  private void react(Resident.Defined defined) {
    Room room = defined.room;
    Assignment assignment = new Assignment(defined.queues);
    int lacking = assignment.firstLacking();
    if (lacking >= 0) {
      room.channel(defined.reaction.joins().get(lacking).resource()).wakeOnMessage(defined);
      return;
    }
    List<Message> messages = new ArrayList<>(defined.queues.size());
    assignment.messages().forEach(sent -> messages.add(sent.message));
    footprint.addCopy(defined.reaction.body());
    fire(Firing.reaction(messages));
    assignment.messages().forEach(room::remove);
    agenda.add(defined);
    activate(Matching.react(defined.reaction, messages), room);
  }

  private void passivate(Resident.Waiting waiting, CellProc.Passivate pass) {
    fire(new Firing(Rule.PASSIV, List.of(pass.cell())));
    Resident.Cell cell = waiting.room.cell();
    waiting.room.remove(waiting);
    cell.room.remove(cell);
    freeze(cell);
    Depth depth = new Depth();
    CellProc membrane = cell.membrane.term(this::freeze, depth);
    CellProc plasm = cell.plasm.term(this::freeze, depth);
    activate(Passivation.result(pass, membrane, plasm), cell.room);
  }

  private void freeze(Resident.Cell cell) {
    cell.membrane.isFrozen = true;
    cell.plasm.isFrozen = true;
    membranes.remove(cell.origin.name().name());
  }

  private boolean isHandled(Resident.Sent sent) {
    return sent.room == top && sent.message.isLocal() && host.handles(sent.message.resource());
  }

  private void handle(Resident.Sent sent) {
    fire(new Firing(Rule.HANDLE, List.of(sent.message.term())));
    top.remove(sent);
    activate(host.handle(sent.message, this::term), top);
  }

  private void fire(Firing firing) {
    meter.step();
    listener.accept(firing);
  }

  private void deliver(Message message, Room room) {
    Resident.Sent sent = room.add(new Resident.Sent(room, message));
    if (!message.isLocal() || isHandled(sent)) {
      agenda.add(sent);
      return;
    }
    Channel channel = room.channel(message.resource());
    channel.add(sent, agenda);
    if (room != top && !channel.isJoined()) {
      agenda.add(sent);
    }
    footprint.addParts(channel.newEntries());
  }

  private void activate(CellProc process, Room room) {
    Activation.activate(process, new Entrance(room), meter, footprint);
    if (clash != null) {
      throw clash;
    }
  }

  /** Receives the parts that become active in a room, and schedules those that may have a step. */
  private final class Entrance implements Activation.Target {
    private final Room room;

    Entrance(Room room) {
      this.room = room;
    }

    @Override
    public void addMessage(Message message) {
      deliver(message, room);
    }

    @Override
    public void addReaction(CellProc.Reaction reaction) {
      Resident.Defined defined = room.add(new Resident.Defined(room, reaction));
      for (CellProc.Join join : reaction.joins()) {
        Channel channel = room.channel(join.resource());
        defined.queues.add(channel.join(join.pattern()));
        footprint.addParts(channel.newEntries());
      }
      agenda.add(defined);
    }

    @Override
    public void addWaiting(CellProc term) {
      Resident waiting = room.add(new Resident.Waiting(room, term));
      if (term instanceof CellProc.Passivate pass && room.isMembraneOf(pass.cell())) {
        agenda.add(waiting);
      }
    }

    @Override
    public void addEvaluation(Evaluation evaluation) {
      evaluations.add(room.add(new Resident.Pending(room, evaluation)));
    }

    @Override
    public Activation.Sides addCell(CellProc.Cell origin) {
      Resident.Cell cell = room.add(new Resident.Cell(room, origin));
      Name<CellProc.Ref> name = origin.name().name();
      Room earlier = membranes.putIfAbsent(name, cell.membrane);
      if (earlier != null && clash == null) {
        clash = RunErrors.duplicateCell(earlier.cell().origin, origin);
      }
      List<Resident> awaiting = awaitingCell.remove(name);
      if (awaiting != null) {
        awaiting.forEach(agenda::add);
      }
      return new Activation.Sides(new Entrance(cell.membrane), new Entrance(cell.plasm));
    }
  }
}
