package dev.reduct.core.engine.compiled;

import dev.reduct.core.engine.code.Calls;
import dev.reduct.core.engine.code.Data;
import dev.reduct.core.engine.code.Primitives;
import dev.reduct.core.engine.code.Run;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic on numbers in {@code long}s, and the other operations that compiled code does its own
 * way.
 */
final class Numbers {
  static final long NONE = -1;

  /**
   * Says that a statement is to be interpreted, mostly since a value does not fit a {@code long}.
   */
  static final class Misfit extends RuntimeException {
    Misfit() {
      super(null, null, false, false);
    }
  }

  private Numbers() {}

  static long asLong(Object value) {
    if (value instanceof Long number) {
      return number;
    }
    throw new Misfit();
  }

  /** Unboxes the result of a call. One that does not fit is returned by the interpreter. */
  static long unboxResult(@Nullable Object result, Run run) {
    if (result instanceof Long number) {
      return number;
    }
    if (result != null) {
      run.unwinding.resumeAt(Calls.RETURN_FIRST, new Object[] {result});
    }
    return NONE;
  }

  static @Nullable Object boxResult(long result) {
    return result < 0 ? null : (Object) result;
  }

  static long succ(long n) {
    return fitting(n + 1);
  }

  static long pred(long n) {
    return n == 0 ? 0 : n - 1;
  }

  static boolean isZero(long n) {
    return n == 0;
  }

  static boolean isPositive(long n) {
    return n != 0;
  }

  static long plus(long m, long n) {
    return fitting(m + n);
  }

  static long minus(long m, long n) {
    return m < n ? 0 : m - n;
  }

  static long times(long m, long n) {
    return fitting(Math.multiplyHigh(m, n) == 0 ? m * n : NONE);
  }

  static long divide(long m, long n) {
    return n == 0 ? 0 : m / n;
  }

  static long remainder(long m, long n) {
    return n == 0 ? m : m % n;
  }

  static boolean less(long m, long n) {
    return m < n;
  }

  static boolean atMost(long m, long n) {
    return m <= n;
  }

  static boolean same(long m, long n) {
    return m == n;
  }

  static long derefNumber(Object cell) {
    return fitting(Primitives.cell(cell).getNumber());
  }

  static Object assignNumber(Object cell, long content) {
    Primitives.cell(cell).setNumber(content);
    return Data.Unit.UNIT;
  }

  static Object refNumber(Object note, long content, Run run) {
    Object cell = ref(note, Data.Unit.UNIT, run);
    assignNumber(cell, content);
    return cell;
  }

  /**
   * Leaves the first cells, which the run keeps, to the interpreter. So a cell from here escapes
   * only if the program lets it, and otherwise HotSpot need not make it.
   */
  static Object ref(Object note, Object content, Run run) {
    if (run.keepsNextCell()) {
      run.isAtKeptCell = true;
      throw new Misfit();
    }
    return run.newCell(note, content);
  }

  /** Compiled code hands the call back, if that lets the run return to the caller's thread. */
  static Object hostCall(Object function, Object argument, Run run) {
    if (run.shouldLeaveHelper()) {
      throw new Misfit();
    }
    return Primitives.hostCall(function, argument, run);
  }

  private static long fitting(long n) {
    if (n < 0) {
      throw new Misfit();
    }
    return n;
  }
}
