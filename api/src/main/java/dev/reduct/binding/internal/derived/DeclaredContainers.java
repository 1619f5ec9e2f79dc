package dev.reduct.binding.internal.derived;

import io.vavr.Tuple;
import io.vavr.collection.Array;
import io.vavr.collection.Queue;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes collections, options and tuples where only their declared class is known. */
public final class DeclaredContainers {
  /** A container of each class. For an interface, the first that fits is taken. */
  private static final List<Object> MODELS =
      List.of(
          List.of(),
          Set.of(),
          Collections.emptySortedSet(),
          Map.of(),
          Collections.emptySortedMap(),
          Optional.empty(),
          Option.none(),
          io.vavr.collection.List.empty(),
          Vector.empty(),
          Array.empty(),
          Queue.empty(),
          io.vavr.collection.Stream.empty(),
          io.vavr.collection.LinkedHashSet.empty(),
          io.vavr.collection.HashSet.empty(),
          io.vavr.collection.TreeSet.<String>empty(),
          io.vavr.collection.LinkedHashMap.empty(),
          io.vavr.collection.HashMap.empty(),
          io.vavr.collection.TreeMap.<String, Object>empty(),
          Tuple.of(0, 0),
          Tuple.of(0, 0, 0));

  private DeclaredContainers() {}

  /** Returns a container that {@code type} admits, if any: an empty one, unless it is a tuple. */
  public static @Nullable Object modelOf(Class<?> type) {
    return Container.isKnown(type)
        ? MODELS.stream().filter(type::isInstance).findFirst().orElse(null)
        : null;
  }

  /** Tells whether {@code type} is a container whose members may be left out. */
  public static boolean isCollection(Class<?> type) {
    return Container.isKnown(type) && type != Either.class && !Tuple.class.isAssignableFrom(type);
  }

  /** Returns a container of {@code members}. Those of a map are each key followed by its value. */
  public static Object of(Class<?> type, List<?> members) {
    Object model = Objects.requireNonNull(modelOf(type));
    if (!Container.isMap(type)) {
      return Objects.requireNonNull(Container.of(model)).join(members.toArray());
    }
    Map<Object, @Nullable Object> entries = new LinkedHashMap<>();
    for (int i = 0; i < members.size(); i += 2) {
      entries.put(members.get(i), members.get(i + 1));
    }
    return mapLike(model, entries);
  }

  /** Returns a map of the class of {@code model}. */
  public static Object mapLike(Object model, Map<Object, @Nullable Object> entries) {
    return model instanceof Map<?, ?> map
        ? Rebuilders.like(map).apply(entries)
        : Rebuilders.like((io.vavr.collection.Map<?, ?>) model).apply(entries);
  }

  /** Returns each member of a collection in a list of its own: for a map, its key and its value. */
  public static List<List<?>> membersOf(Object collection) {
    List<List<?>> members = new ArrayList<>();
    switch (collection) {
      case Map<?, ?> map -> map.forEach((key, value) -> members.add(Arrays.asList(key, value)));
      case io.vavr.collection.Map<?, ?> map -> members.addAll(membersOf(map.toJavaMap()));
      case Optional<?> optional -> optional.ifPresent(it -> members.add(List.of(it)));
      default ->
          ((Iterable<?>) collection).forEach(it -> members.add(Collections.singletonList(it)));
    }
    return members;
  }
}
