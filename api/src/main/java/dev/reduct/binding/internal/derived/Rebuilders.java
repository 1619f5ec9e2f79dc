package dev.reduct.binding.internal.derived;

import io.vavr.collection.Seq;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Functions that put new elements in a collection of the same kind, and of the same order. */
@SuppressWarnings("unchecked") // The new elements have the sort of the old ones.
final class Rebuilders {
  private Rebuilders() {}

  static Function<List<@Nullable Object>, Object> like(Set<?> model) {
    if (!(model instanceof SortedSet<?> sorted)) {
      return elements -> Collections.unmodifiableSet(new LinkedHashSet<>(elements));
    }
    Comparator<Object> order = (Comparator<Object>) sorted.comparator();
    return elements -> {
      SortedSet<Object> set = new TreeSet<>(order);
      set.addAll(elements);
      return Collections.unmodifiableSortedSet(set);
    };
  }

  static Function<Map<Object, @Nullable Object>, Object> like(Map<?, ?> model) {
    if (!(model instanceof SortedMap<?, ?> sorted)) {
      return Collections::unmodifiableMap;
    }
    Comparator<Object> order = (Comparator<Object>) sorted.comparator();
    return entries -> {
      SortedMap<Object, @Nullable Object> map = new TreeMap<>(order);
      map.putAll(entries);
      return Collections.unmodifiableSortedMap(map);
    };
  }

  static Function<List<@Nullable Object>, Object> like(Seq<?> model) {
    return ((Seq<Object>) model.take(0))::appendAll;
  }

  static Function<List<@Nullable Object>, Object> like(io.vavr.collection.Set<?> model) {
    return ((io.vavr.collection.Set<Object>) model.take(0))::addAll;
  }

  static Function<Map<Object, @Nullable Object>, Object> like(io.vavr.collection.Map<?, ?> model) {
    io.vavr.collection.Map<Object, Object> empty =
        (io.vavr.collection.Map<Object, Object>) model.take(0);
    return entries -> {
      io.vavr.collection.Map<Object, Object> map = empty;
      for (Map.Entry<Object, @Nullable Object> entry : entries.entrySet()) {
        map = map.put(entry.getKey(), entry.getValue());
      }
      return map;
    };
  }
}
