package dev.reduct.binding.internal;

import dev.reduct.binding.Name;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A mutable map from names that stays fast when a million fresh names have the same hint. */
public final class NameMap<T> {
  private final Map<Name<?>, T> written = new HashMap<>();
  private final IdentityHashMap<Name<?>, T> fresh = new IdentityHashMap<>(4);

  public @Nullable T get(Name<?> name) {
    return name.isFresh() ? fresh.get(name) : written.get(name);
  }

  /** Maps {@code name} to {@code value}, or to nothing if it is null; returns the old value. */
  public @Nullable T put(Name<?> name, @Nullable T value) {
    if (value == null) {
      return name.isFresh() ? fresh.remove(name) : written.remove(name);
    }
    return name.isFresh() ? fresh.put(name, value) : written.put(name, value);
  }
}
