package dev.reduct.session.machine;

import dev.reduct.session.DataExpr;
import dev.reduct.session.machine.Instruction.Op;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One end of a channel in Java's hands, without its type.
 *
 * <p>What Java sends becomes the code of a stand-in process, which ends in a hole that the next
 * send fills. So a send never blocks. Java can receive once the stand-in has reached the hole.
 */
public final class Port {
  private static final int PROVIDER_SLOT = 0;
  private static final int GIFT_SLOT = 1;

  private final Scheduler scheduler;

  /** The other end, if this is the client's. */
  private final @Nullable Actor provider;

  /** The stand-in as it began; a forward may move its code to another process. */
  private final Actor standIn;

  private Instruction hole = new Instruction(Op.HOLE, Instruction.OWN);

  private Port(Scheduler scheduler, @Nullable Actor provider, Actor standIn) {
    this.scheduler = scheduler;
    this.provider = provider;
    this.standIn = standIn;
    standIn.at = hole;
    standIn.slots = new Object[] {provider, null};
    hole.sleeper = standIn;
  }

  /** Returns the provider's end of a new channel. */
  public static Port newProvider(Scheduler scheduler) {
    return providerAs(new Actor(Instruction.HALT, Actor.NO_SLOTS), scheduler);
  }

  static Port providerAs(Actor actor, Scheduler scheduler) {
    return new Port(scheduler, null, actor);
  }

  static Port clientOf(Actor provider, Scheduler scheduler) {
    return new Port(scheduler, provider, new Actor(Instruction.HALT, Actor.NO_SLOTS));
  }

  /** Resumes a process at a hole that is filled, or else puts it to sleep there. */
  static void reach(Instruction hole, Actor actor, Scheduler scheduler) {
    if (hole.isFilled) {
      if (hole.gift != null) {
        actor.slots[GIFT_SLOT] = hole.gift;
      }
      actor.at = hole.next;
      scheduler.wake(actor);
    } else {
      hole.sleeper = actor;
    }
  }

  /** Returns the other end of a channel from {@link #newProvider}. Call it once, at once. */
  public Port client() {
    return clientOf(standIn, scheduler);
  }

  public void sendLabel(String label) {
    Instruction send = action(Op.SEND_LABEL);
    send.label = label.intern();
    post(send, null);
  }

  public void sendChannel(Port client) {
    Instruction send = action(Op.SEND_CHANNEL);
    send.slot = GIFT_SLOT;
    post(send, client.release());
  }

  public void sendValue(DataExpr.Literal value) {
    Object constant = Arithmetic.compact(value.value());
    Instruction send = action(Op.SEND_VALUE);
    send.formula = (slots, arithmetic) -> constant;
    post(send, null);
  }

  public void sendType() {
    post(action(Op.SEND_TYPE), null);
  }

  public void close() {
    post(action(Op.CLOSE), null);
  }

  public void forward(Port client) {
    post(new Instruction(Op.FORWARD, GIFT_SLOT), client.release());
  }

  public boolean hasMessage() {
    return sender() != null;
  }

  /** Returns the message that {@link #hasMessage} found. */
  public Delivery receive() {
    Actor sender = Objects.requireNonNull(sender());
    Delivery delivery = scheduler.take(sender);
    if (provider != null) {
      provider.isOffering = false;
    } else {
      Objects.requireNonNull(hole.sleeper).caller = null;
    }
    return delivery;
  }

  /** Lets go of the processes that this end reaches, when the configuration has ended. */
  public void clear() {
    Stream.of(provider, standIn, hole.sleeper).filter(Objects::nonNull).forEach(Actor::clear);
  }

  /** Gives up a client's end, and returns the channel as it will be after the sends so far. */
  Actor release() {
    if (isDrained()) {
      return Objects.requireNonNull(provider);
    }
    post(new Instruction(Op.FORWARD, PROVIDER_SLOT), null);
    return standIn;
  }

  private @Nullable Actor sender() {
    if (!isDrained()) {
      return null;
    }
    if (provider == null) {
      return Objects.requireNonNull(hole.sleeper).caller;
    }
    return provider.isOffering && provider.at.sends() ? provider : null;
  }

  private boolean isDrained() {
    return hole.sleeper != null && hole.sleeper.at == hole;
  }

  private Instruction action(Op op) {
    return new Instruction(op, provider == null ? Instruction.OWN : PROVIDER_SLOT);
  }

  private void post(Instruction action, @Nullable Actor gift) {
    if (isDrained()) {
      scheduler.wake(Objects.requireNonNull(hole.sleeper));
    }
    hole.next = action;
    hole.gift = gift;
    hole.isFilled = true;
    hole = new Instruction(Op.HOLE, Instruction.OWN);
    action.next = hole;
  }
}
