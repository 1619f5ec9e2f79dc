package dev.reduct.core.compiled;

/** Where a routine's method keeps its slots: its parameters first, then two places for each. */
final class Variables {
  final int run;
  final int room;
  final int fuel;
  private final int[] bySlot;

  Variables(Routine routine) {
    int arity = routine.lambda.arity();
    bySlot = new int[routine.lambda.body().slots()];
    int next = 0;
    for (int slot = 0; slot <= arity; slot++) {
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
  }

  int of(int slot) {
    return bySlot[slot];
  }
}
