package dev.reduct.core.engine.code;

import dev.reduct.core.internal.Labels;

/** One place in the code that takes a field of a record, which is under some {@link Wrappers}. */
@SuppressWarnings({"ReferenceEquality", "NullAway"}) // Labels are interned, and have values.
public final class Selector {
  /** In place of the wrappers, if the subject is a {@link Wrappers#holder} already. */
  public static final int OF_HOLDER = -1;

  public final int wrappers;
  public final String label;

  /** Where the field last was in a wide record. Any thread may write it, so it is only a guess. */
  private int position;

  public Selector(int wrappers, String label) {
    this.wrappers = wrappers;
    this.label = label.intern();
  }

  public Object select(Object subject) {
    Slots record = wrappers == OF_HOLDER ? (Slots) subject : Wrappers.holder(subject, wrappers);
    Shape shape = record.shape;
    if (shape.first == label) {
      return record.first;
    }
    if (shape.second == label) {
      return record.second;
    }
    return shape.third == label ? ((Slots.Medium) record).third : search(record);
  }

  /** Returns the field, given the holder of the record. */
  public Object search(Slots record) {
    Labels labels = record.shape.labels;
    if (labels == null) {
      throw new GiveUp();
    }
    int at = position;
    if (at >= labels.size() || !labels.get(at).equals(label)) {
      at = labels.indexOf(label);
      if (at < 0) {
        throw new GiveUp();
      }
      position = at;
    }
    return record.get(at);
  }
}
