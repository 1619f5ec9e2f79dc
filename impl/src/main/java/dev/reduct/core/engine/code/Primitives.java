package dev.reduct.core.engine.code;

import dev.reduct.core.internal.HostNode;

/** The axioms that need no call. On an operand of the wrong sort, each gives up. */
public final class Primitives {
  private static final Long ONE = 1L;

  private Primitives() {}

  public static boolean truth(Object value) {
    if (value instanceof Boolean truth) {
      return truth;
    }
    throw new GiveUp();
  }

  public static Object number(Object value) {
    return value instanceof Long ? value : LargeNumbers.big(value);
  }

  public static Object succ(Object n, Run run) {
    return n instanceof Long a && a < Long.MAX_VALUE
        ? (Object) (a + 1)
        : LargeNumbers.plus(n, ONE, run);
  }

  public static Object pred(Object n, Run run) {
    return n instanceof Long a ? (Object) (a == 0 ? 0 : a - 1) : LargeNumbers.minus(n, ONE, run);
  }

  public static boolean isZero(Object n) {
    return n instanceof Long a ? a == 0 : LargeNumbers.big(n).signum() == 0;
  }

  public static boolean isPositive(Object n) {
    return !isZero(n);
  }

  public static Object plus(Object m, Object n, Run run) {
    if (m instanceof Long a && n instanceof Long b && a + b >= 0) {
      return a + b;
    }
    return LargeNumbers.plus(m, n, run);
  }

  public static Object minus(Object m, Object n, Run run) {
    if (m instanceof Long a && n instanceof Long b) {
      return a < b ? 0 : a - b;
    }
    return LargeNumbers.minus(m, n, run);
  }

  public static Object times(Object m, Object n, Run run) {
    if (m instanceof Long a && n instanceof Long b && Math.multiplyHigh(a, b) == 0 && a * b >= 0) {
      return a * b;
    }
    return LargeNumbers.times(m, n, run);
  }

  public static Object divide(Object m, Object n, Run run) {
    if (m instanceof Long a && n instanceof Long b) {
      return b == 0 ? 0 : a / b;
    }
    return LargeNumbers.divide(m, n, run);
  }

  public static Object remainder(Object m, Object n, Run run) {
    if (m instanceof Long a && n instanceof Long b) {
      return b == 0 ? a : a % b;
    }
    return LargeNumbers.remainder(m, n, run);
  }

  public static boolean less(Object m, Object n) {
    return (m instanceof Long a && n instanceof Long b) ? a < b : LargeNumbers.compare(m, n) < 0;
  }

  public static boolean atMost(Object m, Object n) {
    return (m instanceof Long a && n instanceof Long b) ? a <= b : LargeNumbers.compare(m, n) <= 0;
  }

  public static boolean equal(Object left, Object right) {
    if (left instanceof Long a && right instanceof Long b) {
      return a.longValue() == b.longValue();
    }
    if (left instanceof Boolean a && right instanceof Boolean b) {
      return a.booleanValue() == b.booleanValue();
    }
    if (left instanceof String a && right instanceof String b) {
      return a.equals(b);
    }
    return LargeNumbers.compare(left, right) == 0;
  }

  public static Object concat(Object left, Object right, Run run) {
    if (left instanceof String a && right instanceof String b) {
      return run.meter().concat(a, b);
    }
    throw new GiveUp();
  }

  public static Object timesFloat(Object left, Object right) {
    if (left instanceof Double a && right instanceof Double b) {
      return a * b;
    }
    throw new GiveUp();
  }

  public static boolean isUnit(Object value) {
    if (value == Data.Unit.UNIT) {
      return true;
    }
    throw new GiveUp();
  }

  public static boolean isRecord(Object holder) {
    if (((Slots) holder).shape.core == Shape.Core.RECORD) {
      return true;
    }
    throw new GiveUp();
  }

  @SuppressWarnings("ReferenceEquality") // Labels are interned.
  public static boolean hasTag(Object subject, Object label) {
    return Wrappers.tag(subject) == label;
  }

  @SuppressWarnings("ReferenceEquality") // Labels are interned.
  public static boolean hasFoldedTag(Object subject, Object label) {
    return Wrappers.foldedTag(subject) == label;
  }

  public static boolean isFold(Object value) {
    if (Slots.expect(value).shape.foldNote != null) {
      return true;
    }
    throw new GiveUp();
  }

  public static Object payload(Object subject) {
    return Wrappers.content(subject, Wrappers.TAG);
  }

  public static Object unfold(Object subject) {
    return Wrappers.content(subject, Wrappers.FOLD);
  }

  public static Object foldedPayload(Object subject) {
    return Wrappers.content(subject, Wrappers.FOLD_AND_TAG);
  }

  public static Object holder(Object subject, Object wrappers) {
    return Wrappers.holder(subject, (Integer) wrappers);
  }

  public static boolean delaysLeft(Object holder) {
    return ((Slots) holder).shape.first == null && delaysRight(holder);
  }

  public static boolean delaysRight(Object holder) {
    return ((Slots) holder).shape.signature == Signature.SIDE;
  }

  public static Object pack(Object note, Object content, Run run) {
    run.countNode();
    return new Data.Packed(note, content);
  }

  /** Returns the note of a package, which stands for its hidden type. */
  public static Object witness(Object subject) {
    if (subject instanceof Data.Packed packed) {
      return packed.note();
    }
    throw new GiveUp();
  }

  /** Returns the content of a package that {@link #witness} has seen. */
  public static Object unpack(Object packed) {
    return ((Data.Packed) packed).content();
  }

  public static Object ref(Object note, Object content, Run run) {
    Data.Cell cell = run.newCell(note, content);
    run.adopt(cell);
    return cell;
  }

  public static Data.Cell cell(Object value) {
    if (value instanceof Data.Cell cell) {
      return cell;
    }
    throw new GiveUp();
  }

  public static Object deref(Object subject) {
    return cell(subject).get();
  }

  public static Object assign(Object target, Object content) {
    cell(target).set(content);
    return Data.Unit.UNIT;
  }

  public static Object knot(Object thunk, Run run) {
    run.countNode();
    return new Data.Knot(thunk);
  }

  public static Object tie(Object knot, Object value) {
    ((Data.Knot) knot).value = value;
    return value;
  }

  public static Object tied(Object knot) {
    return ((Data.Knot) knot).value;
  }

  /** Tells whether a value is a function whose open parameters have exactly this signature. */
  public static boolean takes(Object function, Object signature) {
    return function instanceof Slots slots && slots.shape.signature == (Integer) signature;
  }

  public static Object unrolled(Object function) {
    return Partials.unrolled(function);
  }

  public static Object hostCall(Object function, Object argument, Run run) {
    if (function instanceof HostNode host) {
      return run.callHost(host, argument);
    }
    throw new GiveUp();
  }

  public static boolean isBox(Object value) {
    return value instanceof Data.Boxed;
  }

  public static Object box(Object thunk, Run run) {
    run.countNode();
    return new Data.Boxed(thunk);
  }

  public static Object unbox(Object subject) {
    if (subject instanceof Data.Boxed boxed) {
      return boxed.thunk();
    }
    throw new GiveUp();
  }
}
