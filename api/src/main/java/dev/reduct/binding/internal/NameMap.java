package dev.reduct.binding.internal;

import dev.reduct.binding.Name;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A mutable map from names. The first few are searched in turn, since the first hash of a fresh
 * name is dear.
 */
public final class NameMap<T> {
  private static final int FEW = 24;

  private static final class Entry<T> {
    final Name<?> name;
    final @Nullable Entry<T> next;
    @Nullable T value;

    Entry(Name<?> name, T value, @Nullable Entry<T> next) {
      this.name = name;
      this.value = value;
      this.next = next;
    }
  }

  private @Nullable Entry<T> few;
  private int count;
  private @Nullable Map<Name<?>, T> many;

  public @Nullable T get(Name<?> name) {
    if (count > FEW) {
      return table().get(name);
    }
    Entry<T> entry = find(name);
    return entry == null ? null : entry.value;
  }

  /** Maps {@code name} to {@code value}, or to nothing if it is null; returns the old value. */
  public @Nullable T put(Name<?> name, @Nullable T value) {
    if (count > FEW) {
      return value == null ? table().remove(name) : table().put(name, value);
    }
    Entry<T> entry = find(name);
    if (entry != null) {
      T old = entry.value;
      entry.value = value;
      return old;
    }
    if (value != null) {
      add(name, value);
    }
    return null;
  }

  private @Nullable Entry<T> find(Name<?> name) {
    Entry<T> entry = few;
    while (entry != null && !name.equals(entry.name)) {
      entry = entry.next;
    }
    return entry;
  }

  private void add(Name<?> name, T value) {
    few = new Entry<>(name, value, few);
    if (++count > FEW) {
      for (; few != null; few = few.next) {
        put(few.name, few.value);
      }
    }
  }

  private Map<Name<?>, T> table() {
    if (many == null) {
      many = new HashMap<>();
    }
    return many;
  }
}
