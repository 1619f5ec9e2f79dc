package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Field;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The immutable fields of a record, a variant type or a record pattern. */
public final class Fields<T> extends AbstractList<Field<T>> implements RandomAccess {
  private final Labels labels;
  private final Object[] values;

  private Fields(Labels labels, Object[] values) {
    this.labels = labels;
    this.values = values;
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

  public Labels labels() {
    return labels;
  }

  public String label(int position) {
    return labels.get(position);
  }

  @SuppressWarnings("unchecked") // Only a T is ever stored.
  public T value(int position) {
    return (T) values[position];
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
  public int size() {
    return values.length;
  }

  Fields<T> map(Mapper mapper) {
    Object[] mapped = mapper.applyToAll(values);
    return mapped == values ? this : new Fields<>(labels, mapped);
  }

  long summary() {
    return Summary.ofAll(values);
  }

  boolean allValues() {
    for (Object value : values) {
      if (!((Node) value).isValue()) {
        return false;
      }
    }
    return true;
  }

  boolean matches(Fields<T> other, Comparison parts) {
    return labels.equals(other.labels) && parts.allSame(values, other.values);
  }

  int labelsHash() {
    return labels.hashCode();
  }
}
