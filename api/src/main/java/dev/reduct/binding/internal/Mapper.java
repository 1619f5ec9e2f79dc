package dev.reduct.binding.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function on the parts of a node that keeps the sort of each. Every part is a {@link Node}. */
public abstract class Mapper {
  /** Returns the replacement of {@code part}: the same object, if it does not change. */
  protected abstract Node mapped(Node part);

  @SuppressWarnings("unchecked") // A replacement has the sort of the part.
  public final <T> T apply(T part) {
    return (T) mapped((Node) part);
  }

  public final <T> @Nullable T applyIfPresent(@Nullable T part) {
    return part == null ? null : apply(part);
  }

  /** Returns the mapped parts: the same array, if none changed. */
  public final <T> T[] applyToAll(T[] parts) {
    T[] result = parts;
    for (int i = 0; i < parts.length; i++) {
      T part = apply(parts[i]);
      if (part != parts[i]) {
        if (result == parts) {
          result = parts.clone();
        }
        result[i] = part;
      }
    }
    return result;
  }

  /** Returns the mapped parts: the same list, if none changed. */
  public final <T> List<T> applyToAll(List<T> parts) {
    List<T> result = parts;
    for (int i = 0; i < parts.size(); i++) {
      T part = apply(parts.get(i));
      if (part != parts.get(i)) {
        if (result == parts) {
          result = new ArrayList<>(parts);
        }
        result.set(i, part);
      }
    }
    return result;
  }

  @SuppressWarnings("unchecked") // A row keeps its class.
  public final <R extends Row<?>> R applyToRow(R row) {
    Object[] parts = applyToAll(row.parts);
    return parts == row.parts ? row : (R) row.with(parts);
  }
}
