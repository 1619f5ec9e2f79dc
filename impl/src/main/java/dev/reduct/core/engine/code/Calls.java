package dev.reduct.core.engine.code;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Instructions whose locals are just a row of values: a function and its arguments. */
public final class Calls {
  /** Returns the first of the row. */
  public static final Instruction RETURN_FIRST =
      Instruction.last(Instruction.RETURN, Operand.slot(0));

  /** Starts the function whose closure and arguments are the locals. */
  public static final Instruction ENTER = Instruction.last(Instruction.ENTER);

  private static final List<Instruction> AWAITING =
      IntStream.range(0, 2 << Signature.MAX_ARITY).mapToObj(Calls::make).toList();

  private Calls() {}

  /** Returns the tail call of the first of the row on the others. */
  public static Instruction of(int signature) {
    return Objects.requireNonNull(awaitingFunction(signature).next());
  }

  /** Returns the site of a frame that has arguments, and waits for their function. */
  public static Instruction awaitingFunction(int signature) {
    return AWAITING.get(signature);
  }

  private static Instruction make(int signature) {
    Operand[] row = new Operand[Signature.arity(signature) + 1];
    Arrays.setAll(row, Operand::slot);
    FrameSize frame = FrameSize.ofArguments(Signature.arity(signature));
    Instruction call = Instruction.call(row, signature, frame, Instruction.NO_TARGET, null);
    return Instruction.of(Instruction.MOVE, new Operand[0], frame, 0, call, null);
  }
}
