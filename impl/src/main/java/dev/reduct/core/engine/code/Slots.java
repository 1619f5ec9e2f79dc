package dev.reduct.core.engine.code;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A row of values. The first three are fields, so that most rows are one small object. */
public abstract sealed class Slots permits Closure, Partial, Tuple {
  public static final int INLINE = 3;

  public final @Nullable Object first;
  public final @Nullable Object second;
  public final @Nullable Object third;
  public final Object @Nullable [] more;

  Slots(
      @Nullable Object first,
      @Nullable Object second,
      @Nullable Object third,
      Object @Nullable [] more) {
    this.first = first;
    this.second = second;
    this.third = third;
    this.more = more;
  }

  /** Takes the values of {@code row} from the index {@code from} up to {@code to}. */
  Slots(Object[] row, int from, int to) {
    this(
        from < to ? row[from] : null,
        from + 1 < to ? row[from + 1] : null,
        from + 2 < to ? row[from + 2] : null,
        from + INLINE < to ? Arrays.copyOfRange(row, from + INLINE, to) : null);
  }

  @SuppressWarnings("NullAway") // Code asks only for positions that it has filled.
  public final Object get(int position) {
    return switch (position) {
      case 0 -> first;
      case 1 -> second;
      case 2 -> third;
      default -> more[position - INLINE];
    };
  }
}
