package dev.reduct.session.machine;

import java.util.stream.IntStream;

/** A routine with the way to get its arguments out of the caller's slots. */
final class Call {
  final Routine callee;
  private final int[] channels;
  private final Formula[] values;

  /** Whether each argument is a channel that the caller already has in the right slot. */
  private final boolean isInPlace;

  Call(Routine callee, int[] channels, Formula[] values) {
    this.callee = callee;
    this.channels = channels;
    this.values = values;
    this.isInPlace =
        values.length == 0 && IntStream.range(0, channels.length).allMatch(i -> channels[i] == i);
  }

  Object[] newSlots(Object[] caller, Arithmetic arithmetic) {
    if (callee.slotCount == 0) {
      return Actor.NO_SLOTS;
    }
    Object[] slots = new Object[callee.slotCount];
    for (int i = 0; i < channels.length; i++) {
      slots[i] = caller[channels[i]];
    }
    for (int i = 0; i < values.length; i++) {
      slots[channels.length + i] = values[i].value(caller, arithmetic);
    }
    return slots;
  }

  /** Tells whether a tail call can go on in the caller's slots as they are. */
  boolean keeps(Object[] caller) {
    return isInPlace && caller.length >= callee.slotCount;
  }
}
