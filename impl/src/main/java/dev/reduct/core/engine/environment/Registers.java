package dev.reduct.core.engine.environment;

import dev.reduct.core.engine.code.CallFrame;
import dev.reduct.core.engine.code.Calls;
import dev.reduct.core.engine.code.Data;
import dev.reduct.core.engine.code.Instruction;
import dev.reduct.core.engine.code.Operand;
import org.jspecify.annotations.Nullable;

/** The state of a run between two stretches of the interpreter's loop. */
final class Registers {
  private static final Object[] NO_LOCALS = {};

  Instruction step = Calls.RETURN_FIRST;
  Object[] locals = NO_LOCALS;
  Object accumulator = Data.Unit.UNIT;
  @Nullable CallFrame stack;

  /** Takes the loop's registers, and returns what the loop returns when the run goes on. */
  @Nullable Object pause(
      Instruction step, Object[] locals, Object accumulator, @Nullable CallFrame stack) {
    this.step = step;
    this.locals = locals;
    this.accumulator = accumulator;
    this.stack = stack;
    return null;
  }

  void goTo(Instruction next, Object[] itsLocals) {
    step = next;
    locals = itsLocals;
  }

  /** Lets go of every value. It makes nothing, since the heap may be full. */
  void clear() {
    locals = NO_LOCALS;
    accumulator = Data.Unit.UNIT;
    stack = null;
  }

  Object read(Operand operand) {
    return operand.read(locals, accumulator);
  }
}
