package dev.reduct.session.machine;

import dev.reduct.meter.Footprint;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.session.DataExpr;
import dev.reduct.session.internal.Declaration.Decl;
import dev.reduct.session.machine.Instruction.Op;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs the processes of one configuration, on the thread that calls it. It is not thread-safe.
 *
 * <p>A process is ready, or waits on one channel. Of the two parties to a message, the one that
 * comes second passes it. The newest ready process goes first, which keeps the work in the cache;
 * each slice starts with the oldest, so none starves.
 */
public final class Scheduler {
  /** Plays the processes that have no body. */
  public interface Foreign {
    void start(Decl decl, List<DataExpr.Literal> values, List<Port> uses, Port provides);
  }

  private final Routines routines;
  private final Foreign foreign;
  private final Meter meter;
  private final Footprint footprint;
  private final long fuel;
  private final Arithmetic arithmetic;
  private final ArrayDeque<Actor> ready = new ArrayDeque<>();
  private long steps;
  private long messages;
  private long spawns;

  /** A limit that was reached in the middle of a step. The configuration cannot go on after it. */
  private @Nullable LimitReached stop;

  public Scheduler(Routines routines, Limits limits, Foreign foreign) {
    this.routines = routines;
    this.foreign = foreign;
    this.meter = new Meter(limits);
    this.footprint = new Footprint(meter);
    this.fuel = limits.fuel();
    this.arithmetic = new Arithmetic(meter);
  }

  /** Starts a process, which takes over the client ends, and returns the client end of its own. */
  public Port start(String process, List<DataExpr.Literal> values, List<Port> channels) {
    Routine routine = routines.get(process);
    Object[] slots = new Object[routine.slotCount];
    int count = 0;
    for (Port channel : channels) {
      slots[count++] = channel.release();
    }
    for (DataExpr.Literal value : values) {
      slots[count++] = Arithmetic.compact(value.value());
    }
    Actor actor = new Actor(routine.entry, slots);
    wake(actor);
    return Port.clientOf(actor, this);
  }

  /** Takes a bounded number of steps, and tells whether there was any process to run. */
  public boolean runSlice() {
    checkLimits();
    while (!ready.isEmpty() && ready.getFirst().at == Instruction.HALT) {
      ready.removeFirst();
    }
    Actor oldest = ready.pollFirst();
    if (oldest == null) {
      return false;
    }
    // A slice may take one step beyond the fuel: only that shows that the fuel was too little.
    int slice = (int) Math.min(Meter.STEPS_PER_POLL - 1, fuel - steps) + 1;
    stopping(() -> run(oldest, slice));
    return true;
  }

  public long steps() {
    return Math.min(steps, fuel);
  }

  long messages() {
    return messages;
  }

  long spawns() {
    return spawns;
  }

  void wake(Actor actor) {
    ready.addLast(actor);
  }

  /** Counts a step that is about to be taken outside a slice. */
  void countStep() {
    if (steps >= fuel) {
      throw new LimitReached(Limit.FUEL);
    }
    steps++;
  }

  public Footprint footprint() {
    return footprint;
  }

  /** Lets go of the processes that are ready. */
  public void clear() {
    ready.clear();
  }

  public Meter meter() {
    return meter;
  }

  /** Takes the message of a process that waits to send it, and lets the process go on. */
  Delivery take(Actor sender) {
    countStep();
    messages++;
    Instruction send = sender.at;
    Delivery delivery = stopping(() -> delivery(send, sender.slots));
    if (send.op == Op.CLOSE) {
      sender.halt();
    } else {
      sender.at = send.next;
      wake(sender);
    }
    return delivery;
  }

  private Delivery delivery(Instruction send, Object[] slots) {
    return switch (send.op) {
      case CLOSE -> new Delivery.Close();
      case SEND_LABEL -> new Delivery.Label(send.label);
      case SEND_CHANNEL -> new Delivery.Link(Port.clientOf((Actor) slots[send.slot], this));
      case SEND_VALUE ->
          new Delivery.Value(Arithmetic.literal(send.formula.value(slots, arithmetic)));
      case SEND_TYPE -> new Delivery.Type();
      default -> throw new IllegalArgumentException(send.op + " sends nothing");
    };
  }

  private void checkLimits() {
    if (stop != null) {
      throw stop;
    }
    if (steps > fuel) {
      throw new LimitReached(Limit.FUEL);
    }
    meter.poll();
  }

  private <T> T stopping(Supplier<T> work) {
    try {
      return work.get();
    } catch (LimitReached reached) {
      stop = reached;
      throw reached;
    }
  }

  /** Takes up to {@code slice} steps, and returns how many. */
  private int run(Actor first, int slice) {
    Actor self = first;
    int taken = 0;
    try {
      while (self != null && taken < slice) {
        if (step(self)) {
          taken++;
        } else {
          self = ready.pollLast();
        }
      }
    } finally {
      steps += taken;
    }
    if (self != null) {
      wake(self);
    }
    return taken;
  }

  /** Takes one step of a process, and tells whether it did. If not, the process waits. */
  private boolean step(Actor self) {
    Instruction at = self.at;
    if (at.communicates()) {
      return communicate(self, at);
    }
    switch (at.op) {
      case TAIL -> {
        if (!at.call.keeps(self.slots)) {
          moveSlots(self, at.call);
        }
        self.at = at.call.callee.entry;
      }
      case SPAWN -> spawn(self, at);
      case FORWARD -> {
        return forward(self, (Actor) self.slots[at.channel]);
      }
      case IF ->
          self.at = (Boolean) at.formula.value(self.slots, arithmetic) ? at.next : at.otherwise;
      case LET -> {
        self.slots[at.slot] = at.formula.value(self.slots, arithmetic);
        self.at = at.next;
      }
      default -> {
        leaveToJava(self, at);
        return false;
      }
    }
    return true;
  }

  private boolean communicate(Actor self, Instruction at) {
    Actor partner;
    if (at.channel == Instruction.OWN) {
      partner = self.caller;
      if (partner == null) {
        self.isOffering = true;
        return false;
      }
      self.caller = null;
    } else {
      partner = (Actor) self.slots[at.channel];
      if (!partner.isOffering) {
        partner.caller = self;
        return false;
      }
      partner.isOffering = false;
    }
    boolean receives = at.op == Op.RECEIVE;
    pass(receives ? partner : self, receives ? self : partner);
    if (partner.at != Instruction.HALT) {
      wake(partner);
    }
    return true;
  }

  private void pass(Actor sender, Actor receiver) {
    Instruction send = sender.at;
    Instruction receive = receiver.at;
    messages++;
    if (send.op == Op.SEND_LABEL) {
      receiver.at = receive.branch(send.label);
      sender.at = send.next;
      return;
    }
    receiver.at = receive.next;
    if (send.op == Op.CLOSE) {
      sender.halt();
      return;
    }
    if (send.op == Op.SEND_CHANNEL) {
      receiver.slots[receive.slot] = sender.slots[send.slot];
    } else if (send.op == Op.SEND_VALUE) {
      receiver.slots[receive.slot] = send.formula.value(sender.slots, arithmetic);
    }
    sender.at = send.next;
  }

  private void moveSlots(Actor self, Call call) {
    Object[] slots = call.newSlots(self.slots, arithmetic);
    if (slots.length != self.slots.length) {
      footprint.addParts(slots.length - self.slots.length);
    }
    self.slots = slots;
  }

  private void spawn(Actor self, Instruction at) {
    footprint.addNode();
    footprint.addParts(at.call.callee.slotCount);
    spawns++;
    Actor child = new Actor(at.call.callee.entry, at.call.newSlots(self.slots, arithmetic));
    self.slots[at.slot] = child;
    self.at = at.next;
    wake(child);
  }

  /** The forwarder becomes the other provider, so its client's pointer stays good. */
  private boolean forward(Actor self, Actor provider) {
    if (provider == self) {
      return false; // Only Java can tie a channel to itself. Nothing ever comes of it.
    }
    Instruction at = provider.at;
    if (at.communicates() && at.channel != Instruction.OWN) {
      Actor awaited = (Actor) provider.slots[at.channel];
      if (awaited.caller == provider) {
        awaited.caller = null;
      }
    }
    self.at = at;
    self.slots = provider.slots;
    provider.halt();
    return true;
  }

  private void leaveToJava(Actor self, Instruction at) {
    if (at.op == Op.HOLE) {
      Port.reach(at, self, this);
    } else if (at.op == Op.FOREIGN) {
      Decl decl = at.call.callee.decl;
      List<Object> slots = Arrays.asList(self.slots);
      int channels = decl.uses().size();
      List<Port> uses =
          slots.subList(0, channels).stream().map(it -> Port.clientOf((Actor) it, this)).toList();
      List<DataExpr.Literal> values =
          slots.subList(channels, channels + decl.sorts().size()).stream()
              .map(Arithmetic::literal)
              .toList();
      foreign.start(decl, values, uses, Port.providerAs(self, this));
    }
  }
}
