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

  public static boolean isRecord(Object value) {
    if (value instanceof Tuple) {
      return true;
    }
    throw new GiveUp();
  }

  /** Holds of any value: it makes a pattern evaluate the path to a part. */
  public static boolean exists(Object unused) {
    return true;
  }

  @SuppressWarnings({"ReferenceEquality", "NullAway"}) // Labels are interned, and have values.
  public static Object select(Object subject, String label) {
    if (!(subject instanceof Tuple tuple)) {
      throw new GiveUp();
    }
    RecordLayout layout = tuple.layout;
    if (layout.first() == label) {
      return tuple.first;
    }
    if (layout.second() == label) {
      return tuple.second;
    }
    if (layout.third() == label) {
      return tuple.third;
    }
    return layout.fourth() == label ? tuple.more[0] : search(tuple, label);
  }

  private static Object search(Tuple tuple, String label) {
    int position = tuple.layout.labels().indexOf(label);
    if (position < 0) {
      throw new GiveUp();
    }
    return tuple.get(position);
  }

  @SuppressWarnings("ReferenceEquality") // Labels are interned.
  public static boolean hasTag(Object subject, Object label) {
    if (subject instanceof Data.Tagged tagged) {
      return tagged.label() == label;
    }
    throw new GiveUp();
  }

  /** Returns the payload of a value that {@link #hasTag} has seen. */
  public static Object payload(Object tagged) {
    return ((Data.Tagged) tagged).payload();
  }

  public static Object fold(Object note, Object content, Run run) {
    run.countNode();
    return new Data.Folded(note, content);
  }

  public static Object unfold(Object subject) {
    if (subject instanceof Data.Folded folded) {
      return folded.content();
    }
    throw new GiveUp();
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
    run.countNode();
    return run.newCell(note, content);
  }

  public static Object deref(Object subject) {
    if (subject instanceof Data.Cell cell) {
      return cell.content;
    }
    throw new GiveUp();
  }

  public static Object assign(Object target, Object content) {
    if (target instanceof Data.Cell cell) {
      cell.content = content;
      return Data.Unit.UNIT;
    }
    throw new GiveUp();
  }

  public static Object lazyPair(Object left, Object right, Run run) {
    run.countNode();
    return new Data.Lazy(left, right);
  }

  public static boolean isLazyPair(Object value) {
    return value instanceof Data.Lazy;
  }

  public static Object left(Object pair) {
    return ((Data.Lazy) pair).left();
  }

  public static Object right(Object pair) {
    return ((Data.Lazy) pair).right();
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

  /** Returns the thunk of a {@code rec} on {@code n}: its recursor, short of the last argument. */
  public static Object postpone(Object recursor, Object n, Run run) {
    run.countNode();
    return new Partial((Closure) recursor, Signature.ONE_TERM, n, null, null);
  }
}
