package dev.reduct.core.code;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One step of the interpreter. It reads its operands, leaves a result in the accumulator and in the
 * target slot, and names the step after it.
 *
 * @param row the arguments of a call, or the parts of a closure or a record
 * @param detail a label, a shape, a lambda or an operation, as the opcode needs
 * @param target {@link #NO_TARGET} if only the accumulator takes the result
 * @param next absent after a tail call, a return or a raise
 * @param other the step after a failed test, or the handler of a {@code try}
 */
@SuppressWarnings("ArrayRecordComponent") // Code is never compared, and arrays are read faster.
public record Instruction(
    int opcode,
    Operand x,
    Operand y,
    Operand[] row,
    int signature,
    @Nullable Object detail,
    int target,
    @Nullable Instruction next,
    @Nullable Instruction other) {
  public static final int NO_TARGET = -1;

  // Opcodes are no enum, because a switch on one costs two more loads for each step.
  public static final int MOVE = 0;
  public static final int SUCC = 1;
  public static final int PRED = 2;
  public static final int PLUS = 3;
  public static final int MINUS = 4;
  public static final int DEREF = 5;
  public static final int ASSIGN = 6;
  public static final int SELECT = 7;
  public static final int UNFOLD = 8;
  public static final int PAYLOAD = 9;
  public static final int IS_UNIT = 10;
  public static final int UNARY = 11;
  public static final int BINARY = 12;
  public static final int CLOSURE = 13;
  public static final int RECORD = 14;
  public static final int TAG = 15;
  public static final int LOAD = 16;
  public static final int IF_TRUE = 17;
  public static final int IF_ZERO = 18;
  public static final int IF_LESS = 19;
  public static final int IF_AT_MOST = 20;
  public static final int IF_EQUAL = 21;
  public static final int IF_TAG = 22;
  public static final int CALL = 23;
  public static final int ENTER = 24;
  public static final int RETURN = 25;
  public static final int TRY = 26;
  public static final int CATCH = 27;
  public static final int LEAVE = 28;
  public static final int RAISE = 29;
  public static final int FAIL = 30;
  public static final int UNROLL = 31;
  public static final int HALT = 32;

  private static final Operand[] NO_ROW = {};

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
    return new Instruction(opcode, x, y, NO_ROW, 0, detail, target, next, other);
  }

  /** Returns a step that nothing in its function follows. */
  static Instruction last(int opcode, Operand... operands) {
    return of(opcode, operands, null, NO_TARGET, null, null);
  }

  static Instruction make(int opcode, Object head, Operand[] parts, int target, Instruction next) {
    Operand unused = Operand.ACCUMULATOR;
    return new Instruction(opcode, unused, unused, parts, 0, head, target, next, null);
  }

  /** Returns the call of the first operand on the others. */
  static Instruction call(
      Operand[] operands, int signature, int target, @Nullable Instruction next) {
    Operand[] arguments = Arrays.copyOfRange(operands, 1, operands.length);
    return new Instruction(
        CALL, operands[0], Operand.ACCUMULATOR, arguments, signature, null, target, next, null);
  }
}
