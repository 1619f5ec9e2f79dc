package dev.reduct.core.engine.environment;

import dev.reduct.core.engine.code.CallFrame;
import dev.reduct.core.engine.code.Calls;
import dev.reduct.core.engine.code.Data;
import dev.reduct.core.engine.code.Entry;
import dev.reduct.core.engine.code.GiveUp;
import dev.reduct.core.engine.code.Instruction;
import dev.reduct.core.engine.code.Lambda;
import dev.reduct.core.engine.code.Operand;
import dev.reduct.core.engine.code.Partials;
import dev.reduct.core.engine.code.Primitives;
import dev.reduct.core.engine.code.Run;
import dev.reduct.core.engine.code.Signature;
import dev.reduct.core.engine.code.Slots;
import dev.reduct.core.engine.code.Thrown;
import dev.reduct.core.engine.code.Unwinding;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Drives a run: the interpreter's loop, the steps that it leaves out, and compiled code. */
final class Control {
  /**
   * Compiled code does not count frames. Within this many of the stack limit, only the interpreter
   * runs.
   */
  private static final int FRAMES_PER_FUNCTION = 128;

  /** The same for the bytes of those frames. */
  private static final int BYTES_PER_FUNCTION = 64 << 10;

  /** Leaving compiled code for a cell that the run keeps costs about as much as so many calls. */
  private static final int CALLS_AFTER_KEPT_CELL = 1 << 12;

  private final Run run;
  private final @Nullable Tiering tiering;
  private final Registers registers = new Registers();
  private final Room room;
  private final Credit credit = new Credit();
  private long interpretsUntil;

  Control(Run run, @Nullable Tiering tiering) {
    this.run = run;
    this.room = new Room(run);
    this.tiering = tiering;
  }

  /** Returns the value of a call, or the {@link Thrown} that it ends in. */
  Object call(Slots function, Object argument) {
    registers.goTo(Calls.of(Signature.ONE_TERM), new Object[] {function, argument});
    Object result = null;
    try {
      result = Objects.requireNonNull(finish());
      return result;
    } finally {
      // A thread that took part, or a function that the host has kept, may still refer to these.
      registers.clear();
      if (result == null) {
        run.abandon();
      }
    }
  }

  /** Returns the result of the run; or null, if the run is to go back to the caller's thread. */
  private @Nullable Object finish() {
    Object result = null;
    while (result == null && !run.shouldLeaveHelper()) {
      result = room.isOutgrown() ? room.onLargeStack(this::finish) : goOn();
    }
    return result;
  }

  private @Nullable Object goOn() {
    Object result = Interpreter.runForAWhile(registers, run, leastCredit());
    return result != null ? result : step(registers.step);
  }

  /** Takes a step that the loop has left. Returns an exception, if one reaches the top. */
  private @Nullable Thrown step(Instruction step) {
    return switch (step.opcode()) {
      case Instruction.ENTER -> enter();
      case Instruction.CALL -> applyInexactly(step);
      case Instruction.FAIL -> unwind(Thrown.ERROR);
      case Instruction.RAISE -> unwind(new Thrown(Primitives.number(registers.read(step.x()))));
      default -> throw new GiveUp();
    };
  }

  /** Starts the function whose closure and arguments are in the locals. */
  private @Nullable Thrown enter() {
    Object[] locals = registers.locals;
    Lambda lambda = ((Slots) locals[0]).lambda();
    Entry entry =
        tiering == null || !credit.admits(lambda, run) ? null : tiering.entry(lambda, run);
    if (entry == null || roomLeft() <= 0) {
      run.countCall();
      registers.step = lambda.body().start();
      return null;
    }
    long callsBefore = run.calls();
    run.bytesForArrays = halfOfBytesLeft();
    Object result = entry.enter(locals, run, roomLeft());
    long calls = run.calls() - callsBefore;
    if (result == null && !run.unwinding.isRaising()) {
      Unwinding.Suspension suspension = run.unwinding.takeSuspension();
      boolean isHarmless = room.wasFullOfTailCalls(suspension.frames()) || run.isAtKeptCell;
      if (run.isAtKeptCell) {
        run.isAtKeptCell = false;
        interpretsUntil = run.calls() + CALLS_AFTER_KEPT_CELL;
      }
      if (!isHarmless) {
        Credit.afterSuspension(lambda, calls, suspension.frames());
      }
      resume(suspension);
      return null;
    }
    Credit.afterEnd(lambda, calls);
    if (result == null) {
      return unwind(run.unwinding.takeException());
    }
    locals[0] = result;
    registers.step = Calls.RETURN_FIRST;
    return null;
  }

  private int leastCredit() {
    return tiering != null && tiering.isDue(run) && roomLeft() > 0
        ? credit.required()
        : Credit.OUT_OF_REACH;
  }

  /**
   * Returns a stack budget within which compiled code cannot exceed a limit that the interpreter
   * would enforce.
   */
  private int roomLeft() {
    if (run.calls() < interpretsUntil) {
      return 0;
    }
    long frames = run.stackSize.framesLeft() - FRAMES_PER_FUNCTION;
    return (int) Math.min(room.units(), Math.min(frames, halfOfBytesLeft() / Entry.BYTES_PER_UNIT));
  }

  /** One half is for the room, and the other for {@link Run#bytesForArrays}. */
  private long halfOfBytesLeft() {
    return (run.stackSize.bytesLeft() - BYTES_PER_FUNCTION) / 2;
  }

  private void resume(Unwinding.Suspension suspension) {
    registers.goTo(suspension.step(), suspension.locals());
    CallFrame outermost = suspension.outermost();
    if (outermost != null) {
      outermost.caller = registers.stack;
      registers.stack = suspension.innermost();
      run.stackSize.add(suspension.frames(), suspension.bytes());
      run.stackSize.check();
    }
  }

  /** Goes to the nearest handler of an exception; or returns the exception, if there is none. */
  private @Nullable Thrown unwind(Thrown thrown) {
    Object number = thrown.number();
    for (CallFrame frame = registers.stack; frame != null; frame = frame.caller) {
      run.stackSize.pop(frame.site);
      int opcode = frame.site.opcode();
      if (opcode == Instruction.CATCH || (opcode == Instruction.TRY && number != null)) {
        frame.locals[frame.site.target()] = number == null ? Data.Unit.UNIT : number;
        registers.stack = frame.caller;
        registers.goTo(Objects.requireNonNull(frame.site.other()), frame.locals);
        return null;
      }
    }
    return thrown;
  }

  /** Applies a function to too few arguments, or too many. */
  private @Nullable Thrown applyInexactly(Instruction call) {
    Slots function = Slots.expect(registers.read(call.x()));
    int taken = Signature.common(Partials.missing(function), call.signature());
    Lambda lambda = function.lambda();
    int given = Partials.given(function);
    boolean runs = given + taken == lambda.arity();
    Object[] callee = Partials.locals(function, runs ? lambda.body().size() : given + taken + 1);
    for (int i = 0; i < taken; i++) {
      callee[given + 1 + i] = argument(call.row()[i]);
    }
    if (!runs) {
      deliver(Partials.of(callee, run), call);
      return null;
    }
    awaitResultOf(call);
    postpone(call, taken);
    registers.locals = callee;
    return enter();
  }

  private void deliver(Object value, Instruction call) {
    Object[] row = {value};
    if (call.next() != null) {
      // This frame is gone before anything can be pushed on it, so it needs no check.
      run.stackSize.add(1, call.frameBytes());
      registers.stack = new CallFrame(call, registers.locals, registers.stack);
    }
    registers.goTo(Calls.RETURN_FIRST, row);
  }

  /** Leaves the arguments from {@code taken} on in a frame, for the function that comes back. */
  private void postpone(Instruction call, int taken) {
    Object[] surplus = new Object[call.row().length - taken + 1];
    for (int i = 1; i < surplus.length; i++) {
      surplus[i] = argument(call.row()[taken + i - 1]);
    }
    push(Calls.awaitingFunction(Signature.drop(call.signature(), taken)), surplus);
  }

  private Object argument(Operand operand) {
    return operand.readArgument(registers.locals, registers.accumulator, run);
  }

  private void awaitResultOf(Instruction call) {
    if (call.next() != null) {
      push(call, registers.locals);
    }
  }

  private void push(Instruction site, Object[] locals) {
    run.stackSize.push(site);
    registers.stack = new CallFrame(site, locals, registers.stack);
  }
}
