package dev.reduct.binding.internal.derived;

import io.vavr.control.Option;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How to put together lists, options and maps. */
sealed interface Container extends Assembly {
  /** Returns the assembly of {@code value}, if it is a container. */
  static @Nullable Container of(Object value) {
    return switch (value) {
      case List<?> list -> new OfList();
      case Optional<?> optional -> new OfOptional();
      case Option<?> option -> new OfOption();
      case Map<?, ?> map -> new OfMap(map);
      default -> null;
    };
  }

  record OfList() implements Container {
    @Override
    public @Nullable Object[] split(Object value) {
      return ((List<?>) value).toArray();
    }

    @Override
    public Object join(@Nullable Object[] parts) {
      return Collections.unmodifiableList(Arrays.asList(parts));
    }
  }

  record OfOptional() implements Container {
    @Override
    public @Nullable Object[] split(Object value) {
      return ((Optional<?>) value).stream().toArray();
    }

    @Override
    public Object join(@Nullable Object[] parts) {
      return Optional.ofNullable(parts.length == 0 ? null : parts[0]);
    }
  }

  record OfOption() implements Container {
    @Override
    public @Nullable Object[] split(Object value) {
      return ((Option<?>) value).toJavaArray();
    }

    @Override
    public Object join(@Nullable Object[] parts) {
      return parts.length == 0 ? Option.none() : Option.some(parts[0]);
    }
  }

  /**
   * A map with these keys. Its parts are in sorted order, since equality ignores the written one.
   */
  final class OfMap implements Container {
    private final List<?> written;
    private final List<?> sorted;

    OfMap(Map<?, ?> map) {
      this.written = List.copyOf(map.keySet());
      this.sorted = written.stream().sorted().toList();
    }

    @Override
    public @Nullable Object[] split(Object value) {
      return sorted.stream().map(((Map<?, ?>) value)::get).toArray();
    }

    @Override
    public Object join(@Nullable Object[] parts) {
      Map<Object, @Nullable Object> map = new LinkedHashMap<>();
      written.forEach(key -> map.put(key, null));
      for (int i = 0; i < parts.length; i++) {
        map.put(sorted.get(i), parts[i]);
      }
      return Collections.unmodifiableMap(map);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof OfMap that && sorted.equals(that.sorted);
    }

    @Override
    public int hashCode() {
      return sorted.stream().mapToInt(Mirror.Datum::stableHash).sum();
    }
  }
}
