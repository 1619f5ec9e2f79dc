package dev.reduct.session.machine;

import org.jspecify.annotations.Nullable;

/** A running process, which also stands for the channel that it provides. */
final class Actor {
  static final Object[] NO_SLOTS = {};

  Instruction at;

  /** The providers of the channels that it uses, and its values. */
  Object[] slots;

  /** Its client, while that waits for it. */
  @Nullable Actor caller;

  /** Whether it waits for its client. */
  boolean isOffering;

  Actor(Instruction at, Object[] slots) {
    this.at = at;
    this.slots = slots;
  }

  void halt() {
    at = Instruction.HALT;
    slots = NO_SLOTS;
  }

  void clear() {
    halt();
    caller = null;
  }
}
