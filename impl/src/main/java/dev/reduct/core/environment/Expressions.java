package dev.reduct.core.environment;

import dev.reduct.core.code.BinaryOperation;
import dev.reduct.core.code.Closure;
import dev.reduct.core.code.Data;
import dev.reduct.core.code.Expression;
import dev.reduct.core.code.Expression.Binary;
import dev.reduct.core.code.Expression.Unary;
import dev.reduct.core.code.Primitives;
import dev.reduct.core.code.Run;
import dev.reduct.core.code.Slots;
import dev.reduct.core.code.Tuple;
import dev.reduct.core.code.UnaryOperation;

/** Evaluates expressions. The commonest cases come first, in a method that is inlined. */
final class Expressions {
  private Expressions() {}

  static Object value(Expression expression, Object[] locals, Run run) {
    if (expression instanceof Expression.Local local) {
      return locals[local.slot()];
    }
    if (expression instanceof Expression.Constant constant) {
      return constant.value();
    }
    if (expression instanceof Expression.Captured captured) {
      return ((Closure) locals[0]).get(captured.position());
    }
    return compound(expression, locals, run);
  }

  static boolean test(Expression condition, Object[] locals, Run run) {
    if (condition instanceof Unary unary && unary.operation() == UnaryOperation.IS_ZERO) {
      return Primitives.isZero(value(unary.operand(), locals, run));
    }
    return Primitives.truth(value(condition, locals, run));
  }

  private static Object compound(Expression expression, Object[] locals, Run run) {
    if (expression instanceof Unary unary) {
      return apply(unary.operation(), value(unary.operand(), locals, run), run);
    }
    if (expression instanceof Binary binary) {
      Object left = value(binary.left(), locals, run);
      return apply(binary.operation(), left, value(binary.right(), locals, run), run);
    }
    if (expression instanceof Expression.Select select) {
      return Primitives.select(value(select.subject(), locals, run), select.label());
    }
    if (expression instanceof Expression.Choose choose) {
      boolean holds = test(choose.condition(), locals, run);
      return value(holds ? choose.then() : choose.otherwise(), locals, run);
    }
    if (expression instanceof Expression.Stored stored) {
      return run.load(stored);
    }
    return make(expression, locals, run);
  }

  private static Object make(Expression expression, Object[] locals, Run run) {
    run.made++;
    if (expression instanceof Expression.MakeTagged tagged) {
      Object note = value(tagged.note(), locals, run);
      return new Data.Tagged(tagged.label(), note, value(tagged.payload(), locals, run));
    }
    Expression[] parts =
        expression instanceof Expression.MakeClosure closure
            ? closure.captures()
            : ((Expression.MakeRecord) expression).fields();
    Object first = parts.length > 0 ? value(parts[0], locals, run) : null;
    Object second = parts.length > 1 ? value(parts[1], locals, run) : null;
    Object third = parts.length > 2 ? value(parts[2], locals, run) : null;
    Object[] more = parts.length > Slots.INLINE ? more(parts, locals, run) : null;
    return expression instanceof Expression.MakeClosure closure
        ? new Closure(closure.lambda(), first, second, third, more)
        : new Tuple(((Expression.MakeRecord) expression).shape(), first, second, third, more);
  }

  private static Object[] more(Expression[] parts, Object[] locals, Run run) {
    Object[] more = new Object[parts.length - Slots.INLINE];
    for (int i = 0; i < more.length; i++) {
      more[i] = value(parts[Slots.INLINE + i], locals, run);
    }
    return more;
  }

  private static Object apply(UnaryOperation operation, Object operand, Run run) {
    return switch (operation) {
      case SUCC -> Primitives.succ(operand, run);
      case PRED -> Primitives.pred(operand, run);
      case IS_ZERO -> Primitives.isZero(operand);
      case IS_POSITIVE -> Primitives.isPositive(operand);
      case IS_UNIT -> Primitives.isUnit(operand);
      case IS_RECORD -> Primitives.isRecord(operand);
      case IS_LAZY_PAIR -> Primitives.isLazyPair(operand);
      case EXISTS -> Primitives.exists(operand);
      case PAYLOAD -> Primitives.payload(operand);
      case UNFOLD -> Primitives.unfold(operand);
      case DEREF -> Primitives.deref(operand);
      case BOX -> Primitives.box(operand);
      case UNBOX -> Primitives.unbox(operand);
      case LEFT -> Primitives.left(operand);
      case RIGHT -> Primitives.right(operand);
      case WITNESS -> Primitives.witness(operand);
      case UNPACK -> Primitives.unpack(operand);
    };
  }

  private static Object apply(BinaryOperation operation, Object left, Object right, Run run) {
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
      case HAS_TAG -> Primitives.hasTag(left, right);
      case FOLD -> Primitives.fold(left, right, run);
      case PACK -> Primitives.pack(left, right, run);
      case REF -> Primitives.ref(left, right, run);
      case ASSIGN -> Primitives.assign(left, right);
      case LAZY_PAIR -> Primitives.lazyPair(left, right);
      case POSTPONE -> Primitives.postpone(left, right, run);
    };
  }
}
