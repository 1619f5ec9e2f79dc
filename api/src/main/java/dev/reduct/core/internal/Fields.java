package dev.reduct.core.internal;

import dev.reduct.binding.internal.Row;
import dev.reduct.core.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The immutable fields of a record, a variant type or a record pattern. */
public final class Fields<T> extends Row<Field<T>> {
  private final Labels labels;

  private Fields(Labels labels, Object[] values) {
    super(values);
    this.labels = labels;
  }

  /** Returns the same fields; without a copy, if they came from a node. */
  public static <T> Fields<T> of(List<Field<T>> fields) {
    if (fields instanceof Fields<T> same) {
      return same;
    }
    Labels labels = new Labels(fields.stream().map(Field::label).toList());
    return new Fields<>(labels, fields.stream().map(Field::value).toArray());
  }

  /** Returns a field for each label, with the value at the same position. */
  public static <T> Fields<T> of(Labels labels, List<? extends T> values) {
    if (labels.size() != values.size()) {
      throw new IllegalArgumentException("give one value for each label");
    }
    return new Fields<>(labels, values.toArray(new Object[0]));
  }

  @Override
  public Labels labels() {
    return labels;
  }

  public String label(int position) {
    return labels.get(position);
  }

  @SuppressWarnings("unchecked") // Only a T is ever stored.
  public T value(int position) {
    return (T) parts[position];
  }

  public @Nullable T find(String label) {
    int position = labels.indexOf(label);
    return position < 0 ? null : value(position);
  }

  @Override
  public Field<T> get(int position) {
    return new Field<>(label(position), value(position));
  }

  @Override
  protected Fields<T> with(Object[] values) {
    return new Fields<>(labels, values);
  }
}
