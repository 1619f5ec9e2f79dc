package dev.reduct.core.engine.compiled;

import org.objectweb.asm.Opcodes;

/**
 * Where a method keeps the slots of its routine. A whole routine has its parameters first, then two
 * places for each other slot. One in {@link Pieces} has an array of them as its first parameter.
 */
final class Variables {
  static final int ARRAY = 0;

  final boolean areInArray;
  final int run;
  final int room;
  final int fuel;

  /** Holds the count of nodes from before a statement that may have to be interpreted. */
  final int nodes;

  private final int[] bySlot;

  Variables(Routine routine) {
    int arity = routine.lambda.arity();
    areInArray = routine.isSplit;
    bySlot = new int[areInArray ? 0 : routine.lambda.body().slots()];
    // The first variable may hold the array, or the entry itself.
    int next = areInArray || routine.isEntry ? 1 : 0;
    for (int slot = routine.firstSlot(); slot <= arity && !areInArray; slot++) {
      bySlot[slot] = next;
      next += routine.parameters.of(slot).width();
    }
    run = next++;
    room = next++;
    fuel = next++;
    for (int slot = arity + 1; slot < bySlot.length; slot++) {
      bySlot[slot] = next;
      next += Kind.NUMBER.width();
    }
    nodes = next;
  }

  void load(Code code, Kind kind, int slot) {
    if (areInArray) {
      code.load(Kind.OBJECT, ARRAY);
      code.element(slot);
    } else {
      code.load(kind, bySlot[slot]);
    }
  }

  void store(Code code, Kind kind, int slot) {
    if (areInArray) {
      code.load(Kind.OBJECT, ARRAY);
      code.visitInsn(Opcodes.SWAP);
      code.integer(slot);
      code.visitInsn(Opcodes.SWAP);
      code.visitInsn(Opcodes.AASTORE);
    } else {
      code.store(kind, bySlot[slot]);
    }
  }
}
