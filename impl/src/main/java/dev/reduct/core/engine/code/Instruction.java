package dev.reduct.core.engine.code;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One step of the interpreter. It reads its operands, leaves a result in the accumulator and in the
 * target slot, and names the step after it.
 *
 * @param place that of {@code x}, which every step reads first
 * @param row the arguments of a call, or the parts of new slots
 * @param signature that of a call; or the nodes that new slots count as
 * @param detail a selector, a shape or an operation, as the opcode needs; a {@link FrameSize} if a
 *     frame may wait here
 * @param target {@link #NO_TARGET} if only the accumulator takes the result
 * @param next absent after a tail call, a return or a raise
 * @param other the step after a failed test, or the handler of a {@code try}
 */
@SuppressWarnings("ArrayRecordComponent") // Code is never compared, and arrays are read faster.
public record Instruction(
    int opcode,
    int place,
    Operand x,
    Operand y,
    Operand[] row,
    int signature,
    @Nullable Object detail,
    int target,
    @Nullable Instruction next,
    @Nullable Instruction other) {
  public static final int NO_TARGET = -1;

  /** The target of a call after which its function needs only the result, and no locals. */
  public static final int NO_LOCALS = -2;

  /** The most arguments that an {@link #ENTER} puts in place. */
  static final int MOST_REPEATED = 3;

  // Opcodes lie far apart, so that HotSpot compiles a switch on them to comparisons in the order of
  // their frequency. Processors predict those much better than the one jump of a table.
  public static final int MOVE = 0;
  public static final int SUCC = 100;
  public static final int PRED = 200;
  public static final int PLUS = 300;
  public static final int MINUS = 400;
  public static final int TIMES = 430;
  public static final int REMAINDER = 460;
  public static final int DEREF = 500;
  public static final int ASSIGN = 600;
  public static final int SELECT = 700;
  public static final int UNFOLD = 800;
  public static final int PAYLOAD = 900;
  public static final int IS_UNIT = 1000;
  public static final int FOLDED_PAYLOAD = 1100;
  public static final int REF = 1200;
  public static final int UNARY = 1300;
  public static final int BINARY = 1400;
  public static final int MAKE = 1500;
  public static final int LOAD = 1800;
  public static final int IF_TRUE = 1900;
  public static final int IF_ZERO = 2000;
  public static final int IF_LESS = 2100;
  public static final int IF_AT_MOST = 2200;
  public static final int IF_EQUAL = 2300;
  public static final int IF_TAG = 2400;
  public static final int IF_FOLDED_TAG = 2450;
  public static final int CALL = 2500;
  public static final int ENTER = 2600;
  public static final int RETURN = 2700;
  public static final int TRY = 2800;
  public static final int CATCH = 2900;
  public static final int LEAVE = 3000;
  public static final int RAISE = 3100;
  public static final int FAIL = 3200;

  public static final int HALT = 3400;

  private static final Operand[] NO_ROW = {};

  /** Returns the value of {@code x}. */
  public Object read(Object[] locals, Object accumulator) {
    return place >= 0 ? locals[place] : x.readOutside(locals, accumulator);
  }

  /** Returns the most bytes that a frame holds while it waits here. */
  @SuppressWarnings("NullAway") // Such a step has its size.
  public int frameBytes() {
    return ((FrameSize) detail).bytes();
  }

  /** Returns a step with at most two operands. */
  static Instruction of(
      int opcode,
      Operand[] operands,
      @Nullable Object detail,
      int target,
      @Nullable Instruction next,
      @Nullable Instruction other) {
    Operand x = operands.length > 0 ? operands[0] : Operand.ACCUMULATOR;
    Operand y = operands.length > 1 ? operands[1] : Operand.ACCUMULATOR;
    return new Instruction(opcode, x.place(), x, y, NO_ROW, 0, detail, target, next, other);
  }

  /** Returns a step that nothing in its function follows. */
  static Instruction last(int opcode, Operand... operands) {
    return of(opcode, operands, null, NO_TARGET, null, null);
  }

  static Instruction make(Shape shape, Operand[] parts, int target, Instruction next) {
    Operand unused = Operand.ACCUMULATOR;
    return new Instruction(
        MAKE,
        unused.place(),
        unused,
        unused,
        parts,
        shape.nodesOf(parts.length),
        shape,
        target,
        next,
        null);
  }

  /** Returns the step that starts its function again, on these arguments. */
  static Instruction repeat(Operand[] arguments) {
    Operand unused = Operand.ACCUMULATOR;
    return new Instruction(
        ENTER, unused.place(), unused, unused, arguments, 0, null, NO_TARGET, null, null);
  }

  /** Returns the call of the first operand on the others. */
  static Instruction call(
      Operand[] operands, int signature, FrameSize frame, int target, @Nullable Instruction next) {
    Operand[] arguments = Arrays.copyOfRange(operands, 1, operands.length);
    return new Instruction(
        CALL,
        operands[0].place(),
        operands[0],
        Operand.ACCUMULATOR,
        arguments,
        signature,
        target == NO_LOCALS ? FrameSize.WITHOUT_LOCALS : frame,
        target,
        next,
        null);
  }
}
