package dev.reduct.core.code;

import org.jspecify.annotations.Nullable;

/** A record value. */
public final class Tuple extends Slots {
  public final Shape shape;

  public Tuple(
      Shape shape,
      @Nullable Object first,
      @Nullable Object second,
      @Nullable Object third,
      Object @Nullable [] more) {
    super(first, second, third, more);
    this.shape = shape;
  }

  public Tuple(Shape shape, Object[] fields) {
    super(fields, 0, fields.length);
    this.shape = shape;
  }
}
