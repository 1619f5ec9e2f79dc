package dev.reduct.core.engine.code;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A record, a variant, a fold, a function or a lazy pair: a {@link Shape} and a row of values.
 *
 * <p>Making these is most of what a functional program does, so they come in three sizes, and each
 * is the smallest that holds its row. Unused slots are null.
 */
public sealed class Slots {
  /** The most values of each size that are fields. */
  public static final int SMALL = 2;

  public static final int MEDIUM = 4;
  public static final int LARGE = 7;

  /** Slots of three or more values. */
  public static sealed class Medium extends Slots {
    public final Object third;
    public final @Nullable Object fourth;

    private Medium(
        Shape shape, Object first, Object second, Object third, @Nullable Object fourth) {
      super(shape, first, second);
      this.third = third;
      this.fourth = fourth;
    }

    @Override
    @SuppressWarnings("NullAway") // Only the last slots are unused.
    public Slots as(Shape other) {
      return new Medium(other, first, second, third, fourth);
    }
  }

  /** Slots of five or more values. */
  public static final class Large extends Medium {
    public final Object fifth;
    public final @Nullable Object sixth;
    public final @Nullable Object seventh;

    /**
     * The array of further values. A wrapper that is one object with its content has none, and
     * keeps that content here once it is taken out.
     */
    private @Nullable Object rest;

    private Large(
        Shape shape,
        Object first,
        Object second,
        Object third,
        Object fourth,
        Object fifth,
        @Nullable Object sixth,
        @Nullable Object seventh,
        Object @Nullable [] more) {
      super(shape, first, second, third, fourth);
      this.fifth = fifth;
      this.sixth = sixth;
      this.seventh = seventh;
      this.rest = more;
    }

    @Override
    @SuppressWarnings("NullAway") // Only the last slots are unused.
    public Slots as(Shape other) {
      return new Large(other, first, second, third, fourth, fifth, sixth, seventh, more());
    }

    public Object @Nullable [] more() {
      return rest instanceof Object[] more ? more : null;
    }

    /** Returns this without its outermost wrapper. Threads that race make equal values. */
    Large unwrapped() {
      if (rest instanceof Large known) {
        return known;
      }
      Large content = (Large) as(shape.inner());
      rest = content;
      return content;
    }
  }

  public final Shape shape;
  public final @Nullable Object first;
  public final @Nullable Object second;

  private Slots(Shape shape, @Nullable Object first, @Nullable Object second) {
    this.shape = shape;
    this.first = first;
    this.second = second;
  }

  // Compiled code calls these, not the constructors. With the values at hand before the object is
  // made, HotSpot neither clears it nor marks its cards.

  public static Slots small(Shape shape, @Nullable Object a, @Nullable Object b) {
    return new Slots(shape, a, b);
  }

  public static Slots medium(Shape shape, Object a, Object b, Object c, @Nullable Object d) {
    return new Medium(shape, a, b, c, d);
  }

  public static Slots large(
      Shape shape,
      Object a,
      Object b,
      Object c,
      Object d,
      Object e,
      @Nullable Object f,
      @Nullable Object g,
      Object @Nullable [] more) {
    return new Large(shape, a, b, c, d, e, f, g, more);
  }

  public static Slots of(Shape shape, Object... row) {
    if (row.length <= SMALL) {
      return small(shape, at(row, 0), at(row, 1));
    }
    if (row.length <= MEDIUM) {
      return medium(shape, row[0], row[1], row[2], at(row, 3));
    }
    Object[] more = row.length > LARGE ? Arrays.copyOfRange(row, LARGE, row.length) : null;
    return large(shape, row[0], row[1], row[2], row[3], row[4], at(row, 5), at(row, 6), more);
  }

  private static @Nullable Object at(Object[] row, int position) {
    return position < row.length ? row[position] : null;
  }

  /** Returns a value as slots, or gives up. */
  public static Slots expect(@Nullable Object value) {
    if (value instanceof Slots slots) {
      return slots;
    }
    throw new GiveUp();
  }

  /** Returns the same values under another shape. */
  public Slots as(Shape other) {
    return new Slots(other, first, second);
  }

  @SuppressWarnings("NullAway") // Code asks only functions and lazy pairs.
  public final Lambda lambda() {
    return shape.lambda;
  }

  @SuppressWarnings("NullAway") // Code asks only for positions that it has filled.
  public final Object get(int position) {
    return position == 0 ? first : position == 1 ? second : later(position);
  }

  @SuppressWarnings("NullAway") // As above.
  private Object later(int position) {
    return switch (position) {
      case 2 -> ((Medium) this).third;
      case 3 -> ((Medium) this).fourth;
      case 4 -> ((Large) this).fifth;
      case 5 -> ((Large) this).sixth;
      case 6 -> ((Large) this).seventh;
      default -> ((Large) this).more()[position - LARGE];
    };
  }

  public final int size() {
    if (this instanceof Large large && large.rest instanceof Object[] more) {
      return LARGE + more.length;
    }
    int size = this instanceof Large ? LARGE : this instanceof Medium ? MEDIUM : SMALL;
    while (size > 0 && get(size - 1) == null) {
      size--;
    }
    return size;
  }

  public final List<Object> values() {
    Object[] values = new Object[size()];
    Arrays.setAll(values, this::get);
    return Arrays.asList(values);
  }
}
