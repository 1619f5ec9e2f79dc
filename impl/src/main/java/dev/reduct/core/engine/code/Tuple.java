package dev.reduct.core.engine.code;

import org.jspecify.annotations.Nullable;

/** A record value. */
public final class Tuple extends Slots {
  public final RecordLayout layout;

  public Tuple(
      RecordLayout layout,
      @Nullable Object first,
      @Nullable Object second,
      @Nullable Object third,
      Object @Nullable [] more) {
    super(first, second, third, more);
    this.layout = layout;
  }

  public Tuple(RecordLayout layout, Object[] fields) {
    super(fields, 0, fields.length);
    this.layout = layout;
  }
}
