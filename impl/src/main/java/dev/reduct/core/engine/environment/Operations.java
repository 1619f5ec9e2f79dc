package dev.reduct.core.engine.environment;

import dev.reduct.core.engine.code.BinaryOperation;
import dev.reduct.core.engine.code.Closure;
import dev.reduct.core.engine.code.Instruction;
import dev.reduct.core.engine.code.Lambda;
import dev.reduct.core.engine.code.Operand;
import dev.reduct.core.engine.code.Primitives;
import dev.reduct.core.engine.code.RecordLayout;
import dev.reduct.core.engine.code.Run;
import dev.reduct.core.engine.code.Slots;
import dev.reduct.core.engine.code.Tuple;
import dev.reduct.core.engine.code.UnaryOperation;
import dev.reduct.meter.Meter;

/** The operations that the interpreter's loop does not hold itself. */
final class Operations {
  private Operations() {}

  /** Makes a closure or a record. */
  @SuppressWarnings("NullAway") // Such an instruction has its lambda or its layout.
  static Object make(Instruction step, Object[] locals, Object accumulator, Run run) {
    Operand[] parts = step.row();
    run.countNodes(Meter.nodesOf(parts.length));
    Object first = parts.length > 0 ? parts[0].read(locals, accumulator) : null;
    Object second = parts.length > 1 ? parts[1].read(locals, accumulator) : null;
    Object third = parts.length > 2 ? parts[2].read(locals, accumulator) : null;
    Object[] more = parts.length > Slots.INLINE ? more(parts, locals, accumulator) : null;
    return step.detail() instanceof Lambda lambda
        ? new Closure(lambda, first, second, third, more)
        : new Tuple((RecordLayout) step.detail(), first, second, third, more);
  }

  private static Object[] more(Operand[] parts, Object[] locals, Object accumulator) {
    Object[] more = new Object[parts.length - Slots.INLINE];
    for (int i = 0; i < more.length; i++) {
      more[i] = parts[Slots.INLINE + i].read(locals, accumulator);
    }
    return more;
  }

  static Object apply(UnaryOperation operation, Object operand, Run run) {
    return switch (operation) {
      case SUCC -> Primitives.succ(operand, run);
      case PRED -> Primitives.pred(operand, run);
      case IS_ZERO -> Primitives.isZero(operand);
      case IS_POSITIVE -> Primitives.isPositive(operand);
      case IS_UNIT -> Primitives.isUnit(operand);
      case IS_RECORD -> Primitives.isRecord(operand);
      case IS_LAZY_PAIR -> Primitives.isLazyPair(operand);
      case IS_BOX -> Primitives.isBox(operand);
      case EXISTS -> Primitives.exists(operand);
      case PAYLOAD -> Primitives.payload(operand);
      case UNFOLD -> Primitives.unfold(operand);
      case DEREF -> Primitives.deref(operand);
      case BOX -> Primitives.box(operand, run);
      case UNBOX -> Primitives.unbox(operand);
      case LEFT -> Primitives.left(operand);
      case RIGHT -> Primitives.right(operand);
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
      case FOLD -> Primitives.fold(left, right, run);
      case PACK -> Primitives.pack(left, right, run);
      case REF -> Primitives.ref(left, right, run);
      case ASSIGN -> Primitives.assign(left, right);
      case LAZY_PAIR -> Primitives.lazyPair(left, right, run);
      case POSTPONE -> Primitives.postpone(left, right, run);
    };
  }
}
