package dev.reduct.core.engine.environment;

import static dev.reduct.core.engine.code.Instruction.ASSIGN;
import static dev.reduct.core.engine.code.Instruction.BINARY;
import static dev.reduct.core.engine.code.Instruction.CALL;
import static dev.reduct.core.engine.code.Instruction.CATCH;
import static dev.reduct.core.engine.code.Instruction.DEREF;
import static dev.reduct.core.engine.code.Instruction.ENTER;
import static dev.reduct.core.engine.code.Instruction.FOLDED_PAYLOAD;
import static dev.reduct.core.engine.code.Instruction.IF_AT_MOST;
import static dev.reduct.core.engine.code.Instruction.IF_EQUAL;
import static dev.reduct.core.engine.code.Instruction.IF_FOLDED_TAG;
import static dev.reduct.core.engine.code.Instruction.IF_LESS;
import static dev.reduct.core.engine.code.Instruction.IF_TAG;
import static dev.reduct.core.engine.code.Instruction.IF_TRUE;
import static dev.reduct.core.engine.code.Instruction.IF_ZERO;
import static dev.reduct.core.engine.code.Instruction.IS_UNIT;
import static dev.reduct.core.engine.code.Instruction.LEAVE;
import static dev.reduct.core.engine.code.Instruction.LOAD;
import static dev.reduct.core.engine.code.Instruction.MAKE;
import static dev.reduct.core.engine.code.Instruction.MINUS;
import static dev.reduct.core.engine.code.Instruction.MOVE;
import static dev.reduct.core.engine.code.Instruction.PAYLOAD;
import static dev.reduct.core.engine.code.Instruction.PLUS;
import static dev.reduct.core.engine.code.Instruction.PRED;
import static dev.reduct.core.engine.code.Instruction.REF;
import static dev.reduct.core.engine.code.Instruction.REMAINDER;
import static dev.reduct.core.engine.code.Instruction.RETURN;
import static dev.reduct.core.engine.code.Instruction.SELECT;
import static dev.reduct.core.engine.code.Instruction.SUCC;
import static dev.reduct.core.engine.code.Instruction.TIMES;
import static dev.reduct.core.engine.code.Instruction.TRY;
import static dev.reduct.core.engine.code.Instruction.UNARY;
import static dev.reduct.core.engine.code.Instruction.UNFOLD;

import dev.reduct.core.engine.code.BinaryOperation;
import dev.reduct.core.engine.code.CallFrame;
import dev.reduct.core.engine.code.Calls;
import dev.reduct.core.engine.code.Data;
import dev.reduct.core.engine.code.Expression;
import dev.reduct.core.engine.code.Instruction;
import dev.reduct.core.engine.code.Lambda;
import dev.reduct.core.engine.code.Operand;
import dev.reduct.core.engine.code.Partials;
import dev.reduct.core.engine.code.Primitives;
import dev.reduct.core.engine.code.Run;
import dev.reduct.core.engine.code.Selector;
import dev.reduct.core.engine.code.Slots;
import dev.reduct.core.engine.code.StackSize;
import dev.reduct.core.engine.code.UnaryOperation;
import org.jspecify.annotations.Nullable;

/**
 * Runs instructions in one loop, with the registers in variables. For anything rare it puts them
 * back in the {@link Registers}, and lets {@link Control} take one step.
 */
@SuppressWarnings("NullAway") // An instruction has the parts that its opcode needs.
final class Interpreter {
  private Interpreter() {}

  /**
   * Returns the result of the whole run; or null, when the next step is one for the control. The
   * call of a lambda that has {@code leastCredit} is such a step.
   */
  static @Nullable Object runForAWhile(Registers registers, Run run, int leastCredit) {
    Instruction step = registers.step;
    Object[] locals = registers.locals;
    Object accumulator = Data.Unit.UNIT;
    CallFrame stack = registers.stack;
    StackSize size = run.stackSize;
    while (true) {
      Object x = step.read(locals, accumulator);
      switch (step.opcode()) {
        case MOVE -> accumulator = x;
        case SUCC -> accumulator = Primitives.succ(x, run);
        case PRED -> accumulator = Primitives.pred(x, run);
        case PLUS -> accumulator = Primitives.plus(x, step.y().read(locals, accumulator), run);
        case MINUS -> accumulator = Primitives.minus(x, step.y().read(locals, accumulator), run);
        case TIMES -> accumulator = Primitives.times(x, step.y().read(locals, accumulator), run);
        case REMAINDER ->
            accumulator = Primitives.remainder(x, step.y().read(locals, accumulator), run);
        case DEREF -> accumulator = Primitives.deref(x);
        case ASSIGN -> accumulator = Primitives.assign(x, step.y().read(locals, accumulator));
        case SELECT -> accumulator = ((Selector) step.detail()).select(x);
        case UNFOLD -> accumulator = Primitives.unfold(x);
        case PAYLOAD -> accumulator = Primitives.payload(x);
        case IS_UNIT -> accumulator = Primitives.isUnit(x);
        case FOLDED_PAYLOAD -> accumulator = Primitives.foldedPayload(x);
        case REF -> accumulator = Primitives.ref(x, step.y().read(locals, accumulator), run);
        case UNARY -> accumulator = Operations.apply((UnaryOperation) step.detail(), x, run);
        case BINARY -> {
          Object y = step.y().read(locals, accumulator);
          accumulator = Operations.apply((BinaryOperation) step.detail(), x, y, run);
        }
        case MAKE -> accumulator = Operations.make(step, locals, accumulator, run);
        case LOAD -> accumulator = run.load((Expression.Stored) step.detail());
        case IF_TRUE -> {
          step = branch(step, Primitives.truth(x));
          continue;
        }
        case IF_ZERO -> {
          step = branch(step, Primitives.isZero(x));
          continue;
        }
        case IF_LESS -> {
          step = branch(step, Primitives.less(x, step.y().read(locals, accumulator)));
          continue;
        }
        case IF_AT_MOST -> {
          step = branch(step, Primitives.atMost(x, step.y().read(locals, accumulator)));
          continue;
        }
        case IF_EQUAL -> {
          step = branch(step, Primitives.equal(x, step.y().read(locals, accumulator)));
          continue;
        }
        case IF_TAG -> {
          step = branch(step, Primitives.hasTag(x, step.y().constant()));
          continue;
        }
        case IF_FOLDED_TAG -> {
          step = branch(step, Primitives.hasFoldedTag(x, step.y().constant()));
          continue;
        }
        case CALL -> {
          if (!(x instanceof Slots function) || function.shape.signature != step.signature()) {
            return registers.pause(step, locals, accumulator, stack);
          }
          Lambda lambda = function.lambda();
          Lambda.Body body = lambda.body();
          Object[] callee;
          int filled;
          if (lambda.signature == step.signature()) {
            callee = newLocals(body.size(), function);
            filled = 1;
          } else {
            callee = Partials.locals(function, body.size());
            filled = Partials.given(function) + 1;
          }
          pass(step.row(), locals, accumulator, callee, filled, run);
          if (step.next() != null) {
            size.push(step);
            stack = new CallFrame(step, locals, stack);
          }
          locals = callee;
          if (run.fuel <= 0 || lambda.credit >= leastCredit) {
            return registers.pause(Calls.ENTER, locals, accumulator, stack);
          }
          run.fuel--;
          step = body.start();
          continue;
        }
        case ENTER -> {
          replace(step.row(), locals, accumulator, run);
          Lambda lambda = ((Slots) locals[0]).lambda();
          if (run.fuel <= 0 || lambda.credit >= leastCredit) {
            return registers.pause(Calls.ENTER, locals, accumulator, stack);
          }
          run.fuel--;
          step = lambda.body().start();
          continue;
        }
        case RETURN -> {
          if (stack == null) {
            return x;
          }
          accumulator = x;
          step = stack.site;
          locals = stack.locals;
          stack = stack.caller;
          size.pop(step);
        }
        case TRY, CATCH -> {
          size.push(step);
          stack = new CallFrame(step, locals, stack);
          step = step.next();
          continue;
        }
        case LEAVE -> {
          size.pop(stack.site);
          stack = stack.caller;
        }
        default -> {
          return registers.pause(step, locals, accumulator, stack);
        }
      }
      if (step.target() >= 0) {
        locals[step.target()] = accumulator;
      }
      step = step.next();
    }
  }

  /** HotSpot makes an array of a fixed size without a loop. An odd size would take no less room. */
  private static Object[] newLocals(int size, Slots closure) {
    if (size <= 4) {
      return size <= 2 ? new Object[] {closure, null} : new Object[] {closure, null, null, null};
    }
    Object[] locals = size <= 6 ? new Object[6] : size <= 8 ? new Object[8] : new Object[size];
    locals[0] = closure;
    return locals;
  }

  private static Instruction branch(Instruction test, boolean holds) {
    return holds ? test.next() : test.other();
  }

  /** Puts at most three arguments in place of the parameters, all at once. */
  private static void replace(Operand[] arguments, Object[] locals, Object accumulator, Run run) {
    if (arguments.length > 0) {
      Object first = arguments[0].readArgument(locals, accumulator, run);
      if (arguments.length > 1) {
        Object second = arguments[1].readArgument(locals, accumulator, run);
        if (arguments.length > 2) {
          locals[3] = arguments[2].readArgument(locals, accumulator, run);
        }
        locals[2] = second;
      }
      locals[1] = first;
    }
  }

  /** The first arguments are passed without a loop, whose set-up would cost more than they do. */
  private static void pass(
      Operand[] arguments,
      Object[] locals,
      Object accumulator,
      Object[] callee,
      int filled,
      Run run) {
    callee[filled] = arguments[0].readArgument(locals, accumulator, run);
    if (arguments.length > 1) {
      callee[filled + 1] = arguments[1].readArgument(locals, accumulator, run);
    }
    if (arguments.length > 2) {
      callee[filled + 2] = arguments[2].readArgument(locals, accumulator, run);
    }
    for (int i = 3; i < arguments.length; i++) {
      callee[filled + i] = arguments[i].readArgument(locals, accumulator, run);
    }
  }
}
