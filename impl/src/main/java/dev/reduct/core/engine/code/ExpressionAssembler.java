package dev.reduct.core.engine.code;

import static dev.reduct.core.engine.code.Instruction.NO_TARGET;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns expressions into instructions, back to front. An operand that must wait for a later one
 * does so in a scratch slot, after the function's own.
 */
final class ExpressionAssembler {
  private final BoxTally tally;
  private int size;
  private int length;

  ExpressionAssembler(int slots, BoxTally tally) {
    this.tally = tally;
    this.size = slots;
  }

  /** Returns the number of slots that the instructions use. */
  int size() {
    return size;
  }

  /** Returns about how many instructions there are. */
  int length() {
    return length;
  }

  /** Returns the steps that put a value in the target, with the slots from {@code free} on. */
  Instruction into(Expression expression, int target, Instruction next, int free) {
    size = Math.max(size, target + 1);
    if (expression instanceof Expression.Choose choose) {
      Instruction then = into(choose.then(), target, next, free);
      return test(choose.condition(), then, into(choose.otherwise(), target, next, free), free);
    }
    tally.holds(target, expression);
    return using(
        Parts.operandsOf(expression), free, operands -> step(expression, operands, target, next));
  }

  /**
   * Returns the steps that return {@code value} from the accumulator alone, which holds the slot;
   * null if they would need anything else.
   */
  static @Nullable Instruction withoutLocals(Expression value, int slot, Instruction next) {
    if (value instanceof Expression.Local local) {
      return local.slot() == slot ? next : null;
    }
    List<Expression> parts = Parts.operandsOf(value);
    List<Expression> open =
        parts.stream().filter(it -> !(it instanceof Expression.Constant)).toList();
    if (open.size() != 1 || value instanceof Expression.Choose) {
      return null;
    }
    Operand[] operands =
        parts.stream()
            .map(it -> it instanceof Expression.Constant ? Operand.of(it) : Operand.ACCUMULATOR)
            .toArray(Operand[]::new);
    return withoutLocals(open.getFirst(), slot, step(value, operands, NO_TARGET, next));
  }

  Instruction test(Expression condition, Instruction then, Instruction otherwise, int free) {
    return switch (condition) {
      case Expression.Constant(Boolean truth) -> truth ? then : otherwise;
      case Expression.Choose choose ->
          test(
              choose.condition(),
              test(choose.then(), then, otherwise, free),
              test(choose.otherwise(), then, otherwise, free),
              free);
      case Expression.Unary(UnaryOperation it, Expression n)
          when it == UnaryOperation.IS_POSITIVE ->
          test(new Expression.Unary(UnaryOperation.IS_ZERO, n), otherwise, then, free);
      default -> {
        int opcode = testOpcode(condition);
        yield using(
            opcode == Instruction.IF_TRUE ? List.of(condition) : Parts.operandsOf(condition),
            free,
            operands -> Instruction.of(opcode, operands, null, NO_TARGET, then, otherwise));
      }
    };
  }

  /** Returns the steps that evaluate some expressions, and then the one that uses them. */
  Instruction using(List<Expression> expressions, int free, Function<Operand[], Instruction> user) {
    return using(expressions, expressions.size(), free, user);
  }

  /** Does the same where the operands from {@code firstArgument} on are read as arguments. */
  Instruction using(
      List<Expression> expressions,
      int firstArgument,
      int free,
      Function<Operand[], Instruction> user) {
    Operand[] operands = new Operand[expressions.size()];
    int[] targets = new int[operands.length];
    int last = -1;
    for (int i = 0; i < operands.length; i++) {
      Expression it = expressions.get(i);
      Operand direct = i < firstArgument ? Operand.of(it) : Operand.ofArgument(it);
      operands[i] = direct != null ? direct : Operand.ACCUMULATOR;
      last = direct != null ? last : i;
    }
    int scratch = free;
    for (int i = 0; i < operands.length; i++) {
      boolean waits = i < last && operands[i] == Operand.ACCUMULATOR;
      targets[i] = waits ? scratch++ : NO_TARGET;
      operands[i] = waits ? Operand.slot(targets[i]) : operands[i];
    }
    length++;
    Instruction first = user.apply(operands);
    for (int i = last; i >= 0; i--) {
      if (i == last || targets[i] != NO_TARGET) {
        first = into(expressions.get(i), targets[i], first, i == last ? scratch : targets[i]);
      }
    }
    return first;
  }

  private static Instruction step(
      Expression expression, Operand[] operands, int target, Instruction next) {
    return switch (expression) {
      case Expression.Unary it ->
          Instruction.of(opcode(it.operation()), operands, it.operation(), target, next, null);
      case Expression.Binary it ->
          Instruction.of(opcode(it.operation()), operands, it.operation(), target, next, null);
      case Expression.Select it ->
          Instruction.of(Instruction.SELECT, operands, it.selector(), target, next, null);
      case Expression.Stored it ->
          Instruction.of(Instruction.LOAD, operands, it, target, next, null);
      case Expression.Make it -> Instruction.make(it.shape(), operands, target, next);
      default -> {
        Operand[] atom = {Objects.requireNonNull(Operand.of(expression))};
        yield Instruction.of(Instruction.MOVE, atom, null, target, next, null);
      }
    };
  }

  private static int opcode(UnaryOperation operation) {
    return switch (operation) {
      case SUCC -> Instruction.SUCC;
      case PRED -> Instruction.PRED;
      case DEREF -> Instruction.DEREF;
      case UNFOLD -> Instruction.UNFOLD;
      case PAYLOAD -> Instruction.PAYLOAD;
      case FOLDED_PAYLOAD -> Instruction.FOLDED_PAYLOAD;
      case IS_UNIT -> Instruction.IS_UNIT;
      default -> Instruction.UNARY;
    };
  }

  private static int opcode(BinaryOperation operation) {
    return switch (operation) {
      case PLUS -> Instruction.PLUS;
      case MINUS -> Instruction.MINUS;
      case TIMES -> Instruction.TIMES;
      case REMAINDER -> Instruction.REMAINDER;

      case REF -> Instruction.REF;
      case ASSIGN -> Instruction.ASSIGN;
      default -> Instruction.BINARY;
    };
  }

  private static int testOpcode(Expression condition) {
    if (condition instanceof Expression.Binary binary) {
      return switch (binary.operation()) {
        case LESS -> Instruction.IF_LESS;
        case AT_MOST -> Instruction.IF_AT_MOST;
        case EQUAL -> Instruction.IF_EQUAL;
        case HAS_TAG -> Instruction.IF_TAG;
        case HAS_FOLDED_TAG -> Instruction.IF_FOLDED_TAG;
        default -> Instruction.IF_TRUE;
      };
    }
    return condition instanceof Expression.Unary unary
            && unary.operation() == UnaryOperation.IS_ZERO
        ? Instruction.IF_ZERO
        : Instruction.IF_TRUE;
  }
}
