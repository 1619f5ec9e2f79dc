package dev.reduct.core.engine.code;

import dev.reduct.meter.Meter;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Functions, whether they are closures or partial applications of those. */
public final class Partials {
  private Partials() {}

  /** Returns the signature of the open parameters of a function. It gives up on other values. */
  public static int missing(Object function) {
    int signature = Slots.expect(function).shape.signature;
    if (signature == Signature.EMPTY) {
      throw new GiveUp();
    }
    return signature;
  }

  /** Returns how many arguments a function already has. */
  public static int given(Slots function) {
    return function.lambda().arity() - Signature.arity(function.shape.signature);
  }

  /** Returns locals of the given size that start with the closure and its arguments. */
  public static Object[] locals(Slots function, int size) {
    Object[] locals = new Object[size];
    int given = given(function);
    locals[0] = given == 0 ? function : function.get(0);
    for (int i = given; i > 0; i--) {
      locals[i] = function.get(i);
    }
    return locals;
  }

  /** Returns the values before the first null. */
  public static Object[] row(@Nullable Object... values) {
    int length = 0;
    while (length < values.length && values[length] != null) {
      length++;
    }
    return Arrays.copyOf(values, length);
  }

  /** Returns a closure and its arguments, from a function and the {@code taken} that follow it. */
  public static Object[] spread(Object[] row, int taken) {
    Slots function = (Slots) row[0];
    int given = given(function);
    if (given == 0 && taken + 1 == row.length) {
      return row;
    }
    Object[] locals = locals(function, given + taken + 1);
    System.arraycopy(row, 1, locals, given + 1, taken);
    return locals;
  }

  /** Counts and returns the partial application of a closure to the values that follow it. */
  public static Slots of(Object[] row, Run run) {
    int given = row.length - 1;
    run.countNodes(Meter.nodesOf(given));
    return Slots.of(((Slots) row[0]).lambda().partial(given), row);
  }

  /** Returns a function like this one, whose next parameter is the thunk of a {@code fix}. */
  static Slots unrolled(Object value) {
    Signature.common(missing(value), Signature.ONE_TERM);
    Slots function = (Slots) value;
    int given = given(function);
    Lambda unrolled = function.lambda().origin.unrolled(function.lambda(), given);
    Object[] row = locals(function, given + 1);
    row[0] = ((Slots) row[0]).as(unrolled.shape);
    return given == 0 ? (Slots) row[0] : Slots.of(unrolled.partial(given), row);
  }
}
