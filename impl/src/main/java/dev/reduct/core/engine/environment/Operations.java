package dev.reduct.core.engine.environment;

import dev.reduct.core.engine.code.BinaryOperation;
import dev.reduct.core.engine.code.Instruction;
import dev.reduct.core.engine.code.Operand;
import dev.reduct.core.engine.code.Primitives;
import dev.reduct.core.engine.code.Run;
import dev.reduct.core.engine.code.Shape;
import dev.reduct.core.engine.code.Slots;
import dev.reduct.core.engine.code.UnaryOperation;

/** The operations that the interpreter's loop does not hold itself. */
final class Operations {
  private Operations() {}

  @SuppressWarnings("NullAway") // Such an instruction has its shape.
  static Object make(Instruction step, Object[] locals, Object accumulator, Run run) {
    Operand[] parts = step.row();
    Shape shape = (Shape) step.detail();
    run.countNodes(step.signature());
    if (parts.length > Slots.MEDIUM) {
      Object[] row = new Object[parts.length];
      for (int i = 0; i < row.length; i++) {
        row[i] = parts[i].read(locals, accumulator);
      }
      return Slots.of(shape, row);
    }
    Object first = parts.length > 0 ? parts[0].read(locals, accumulator) : null;
    Object second = parts.length > 1 ? parts[1].read(locals, accumulator) : null;
    if (parts.length <= Slots.SMALL) {
      return Slots.small(shape, first, second);
    }
    Object fourth = parts.length > 3 ? parts[3].read(locals, accumulator) : null;
    return Slots.medium(shape, first, second, parts[2].read(locals, accumulator), fourth);
  }

  static Object apply(UnaryOperation operation, Object operand, Run run) {
    return switch (operation) {
      case SUCC -> Primitives.succ(operand, run);
      case PRED -> Primitives.pred(operand, run);
      case IS_ZERO -> Primitives.isZero(operand);
      case IS_POSITIVE -> Primitives.isPositive(operand);
      case IS_UNIT -> Primitives.isUnit(operand);
      case IS_RECORD -> Primitives.isRecord(operand);
      case DELAYS_LEFT -> Primitives.delaysLeft(operand);
      case DELAYS_RIGHT -> Primitives.delaysRight(operand);
      case IS_BOX -> Primitives.isBox(operand);

      case PAYLOAD -> Primitives.payload(operand);
      case UNFOLD -> Primitives.unfold(operand);
      case DEREF -> Primitives.deref(operand);
      case BOX -> Primitives.box(operand, run);
      case UNBOX -> Primitives.unbox(operand);
      case IS_FOLD -> Primitives.isFold(operand);
      case FOLDED_PAYLOAD -> Primitives.foldedPayload(operand);
      case KNOT -> Primitives.knot(operand, run);
      case TIED -> Primitives.tied(operand);
      case UNROLLED -> Primitives.unrolled(operand);
      case WITNESS -> Primitives.witness(operand);
      case UNPACK -> Primitives.unpack(operand);
    };
  }

  static Object apply(BinaryOperation operation, Object left, Object right, Run run) {
    return switch (operation) {
      case PLUS -> Primitives.plus(left, right, run);
      case MINUS -> Primitives.minus(left, right, run);
      case TIMES -> Primitives.times(left, right, run);
      case DIVIDE -> Primitives.divide(left, right, run);
      case REMAINDER -> Primitives.remainder(left, right, run);
      case EQUAL -> Primitives.equal(left, right);
      case LESS -> Primitives.less(left, right);
      case AT_MOST -> Primitives.atMost(left, right);
      case CONCAT -> Primitives.concat(left, right, run);
      case TIMES_FLOAT -> Primitives.timesFloat(left, right);
      case HOST_CALL -> Primitives.hostCall(left, right, run);
      case HAS_TAG -> Primitives.hasTag(left, right);
      case HAS_FOLDED_TAG -> Primitives.hasFoldedTag(left, right);
      case HOLDER -> Primitives.holder(left, right);
      case TAKES -> Primitives.takes(left, right);
      case PACK -> Primitives.pack(left, right, run);
      case REF -> Primitives.ref(left, right, run);
      case ASSIGN -> Primitives.assign(left, right);
      case TIE -> Primitives.tie(left, right);
    };
  }
}
