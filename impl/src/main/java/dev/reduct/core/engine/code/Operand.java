package dev.reduct.core.engine.code;

import dev.reduct.core.engine.code.Expression.Binary;
import dev.reduct.core.engine.code.Expression.Constant;
import dev.reduct.core.engine.code.Expression.Local;
import dev.reduct.core.engine.code.Expression.Unary;
import org.jspecify.annotations.Nullable;

/**
 * Where an instruction finds a value.
 *
 * @param place a slot of the locals; or, if negative, one of the other places
 * @param change what an argument does with its slot and the constant, which saves an instruction
 */
public record Operand(int place, @Nullable Object constant, @Nullable Change change) {
  /** The commonest operations in an argument. */
  public enum Change {
    PLUS,
    MINUS,
    SELECT
  }

  private static final int IN_ACCUMULATOR = -1;
  private static final int IN_OPERAND = -2;
  private static final int FIRST_CAPTURED = -3;

  static final Operand ACCUMULATOR = new Operand(IN_ACCUMULATOR, null, null);

  static Operand slot(int slot) {
    return new Operand(slot, null, null);
  }

  /** Returns the operand that is {@code expression}; null if that takes an instruction. */
  static @Nullable Operand of(Expression expression) {
    return switch (expression) {
      case Expression.Local local -> slot(local.slot());
      case Expression.Constant constant -> new Operand(IN_OPERAND, constant.value(), null);
      case Expression.Captured captured ->
          new Operand(FIRST_CAPTURED - captured.position(), null, null);
      default -> null;
    };
  }

  /** Does as {@link #of}, for an operand that will be read as an argument. */
  static @Nullable Operand ofArgument(Expression expression) {
    return switch (expression) {
      case Unary(UnaryOperation it, Local n) when it == UnaryOperation.SUCC ->
          new Operand(n.slot(), 1L, Change.PLUS);
      case Unary(UnaryOperation it, Local n) when it == UnaryOperation.PRED ->
          new Operand(n.slot(), 1L, Change.MINUS);
      case Binary(BinaryOperation it, Local n, Constant k) when it == BinaryOperation.PLUS ->
          new Operand(n.slot(), k.value(), Change.PLUS);
      case Binary(BinaryOperation it, Local n, Constant k) when it == BinaryOperation.MINUS ->
          new Operand(n.slot(), k.value(), Change.MINUS);
      case Expression.Select select when select.subject() instanceof Local record ->
          new Operand(record.slot(), select.selector(), Change.SELECT);
      default -> of(expression);
    };
  }

  public Object readArgument(Object[] locals, Object accumulator, Run run) {
    return change == null ? read(locals, accumulator) : changed(locals[place], run);
  }

  @SuppressWarnings("NullAway") // An operand with a change has a constant.
  private Object changed(Object value, Run run) {
    if (change == Change.MINUS) {
      return Primitives.minus(value, constant, run);
    }
    return change == Change.PLUS
        ? Primitives.plus(value, constant, run)
        : ((Selector) constant).select(value);
  }

  // This and the next two are each small enough for HotSpot to inline wherever they are called.
  public Object read(Object[] locals, Object accumulator) {
    int at = place;
    return at >= 0 ? locals[at] : readOutside(locals, accumulator);
  }

  Object readOutside(Object[] locals, Object accumulator) {
    return place == IN_ACCUMULATOR ? accumulator : readElsewhere(locals);
  }

  private Object readElsewhere(Object[] locals) {
    Object value = constant;
    return value != null ? value : ((Slots) locals[0]).get(FIRST_CAPTURED - place);
  }
}
