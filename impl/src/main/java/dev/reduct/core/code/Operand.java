package dev.reduct.core.code;

import org.jspecify.annotations.Nullable;

/**
 * Where an instruction finds a value.
 *
 * @param place a slot of the locals; or, if negative, one of the other places
 */
public record Operand(int place, @Nullable Object constant) {
  private static final int IN_ACCUMULATOR = -1;
  private static final int IN_OPERAND = -2;
  private static final int FIRST_CAPTURED = -3;

  static final Operand ACCUMULATOR = new Operand(IN_ACCUMULATOR, null);

  static Operand slot(int slot) {
    return new Operand(slot, null);
  }

  /** Returns the operand that is {@code expression}; null if that takes an instruction. */
  static @Nullable Operand of(Expression expression) {
    return switch (expression) {
      case Expression.Local local -> slot(local.slot());
      case Expression.Constant constant -> new Operand(IN_OPERAND, constant.value());
      case Expression.Captured captured -> new Operand(FIRST_CAPTURED - captured.position(), null);
      default -> null;
    };
  }

  // This and the next are each small enough for HotSpot to inline wherever they are called.
  public Object read(Object[] locals, Object accumulator) {
    int at = place;
    return at >= 0 ? locals[at] : at == IN_ACCUMULATOR ? accumulator : readElsewhere(locals);
  }

  private Object readElsewhere(Object[] locals) {
    Object value = constant;
    return value != null ? value : ((Closure) locals[0]).get(FIRST_CAPTURED - place);
  }
}
