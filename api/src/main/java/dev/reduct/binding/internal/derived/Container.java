package dev.reduct.binding.internal.derived;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.Tuple3;
import io.vavr.Value;
import io.vavr.collection.Seq;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How to put together the collections and options of Java and of Vavr. */
sealed interface Container extends Assembly {
  /** Tells whether what a container joins fits a component that is declared as {@code type}. */
  static boolean isKnown(Class<?> type) {
    return isMap(type)
        || List.of(List.class, Set.class, SortedSet.class, Optional.class, Option.class)
            .contains(type)
        || Seq.class.isAssignableFrom(type)
        || io.vavr.collection.Set.class.isAssignableFrom(type)
        || List.of(Tuple2.class, Tuple3.class, Either.class).contains(type);
  }

  static boolean isMap(Class<?> type) {
    return type == Map.class
        || type == SortedMap.class
        || io.vavr.collection.Map.class.isAssignableFrom(type);
  }

  /** Returns the assembly of {@code value}, if it is a container. */
  static @Nullable Container of(Object value) {
    return switch (value) {
      case List<?> list -> new OfList();
      case Optional<?> optional -> new OfOptional();
      case Option<?> option -> new OfOption();
      case Map<?, ?> map -> new OfMap(map.keySet(), Rebuilders.like(map));
      case io.vavr.collection.Map<?, ?> map -> new OfMap(map.keySet(), Rebuilders.like(map));
      case Set<?> set -> new OfSet(Rebuilders.like(set));
      case io.vavr.collection.Set<?> set -> new OfSet(Rebuilders.like(set));
      case Seq<?> sequence -> new OfSeq(Rebuilders.like(sequence));
      case Tuple tuple -> new OfTuple();
      case Either<?, ?> either -> new OfEither(either.isLeft());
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

  record OfTuple() implements Container {
    @Override
    public @Nullable Object[] split(Object value) {
      return ((Tuple) value).toSeq().toJavaArray();
    }

    @Override
    public Object join(@Nullable Object[] parts) {
      return parts.length == 2
          ? Tuple.of(parts[0], parts[1])
          : Tuple.of(parts[0], parts[1], parts[2]);
    }
  }

  record OfEither(boolean isLeft) implements Container {
    @Override
    public @Nullable Object[] split(Object value) {
      Either<?, ?> either = (Either<?, ?>) value;
      return new Object[] {isLeft ? either.getLeft() : either.get()};
    }

    @Override
    public Object join(@Nullable Object[] parts) {
      return isLeft ? Either.left(parts[0]) : Either.right(parts[0]);
    }
  }

  /** A collection of one of several classes, which equality does not tell apart. */
  abstract sealed class OfElements implements Container {
    private final Function<List<@Nullable Object>, Object> rebuilder;

    OfElements(Function<List<@Nullable Object>, Object> rebuilder) {
      this.rebuilder = rebuilder;
    }

    @Override
    public final @Nullable Object[] split(Object value) {
      return value instanceof Set<?> set ? set.toArray() : ((Value<?>) value).toJavaArray();
    }

    @Override
    public final Object join(@Nullable Object[] parts) {
      return rebuilder.apply(Arrays.asList(parts));
    }

    @Override
    public final boolean equals(@Nullable Object other) {
      return other instanceof OfElements that && getClass() == that.getClass();
    }

    @Override
    public final int hashCode() {
      return getClass().getName().hashCode();
    }
  }

  final class OfSeq extends OfElements {
    OfSeq(Function<List<@Nullable Object>, Object> rebuilder) {
      super(rebuilder);
    }
  }

  final class OfSet extends OfElements {
    OfSet(Function<List<@Nullable Object>, Object> rebuilder) {
      super(rebuilder);
    }
  }

  /**
   * A map with these keys. Its parts are in sorted order, since equality ignores the written one.
   */
  final class OfMap implements Container {
    private final List<Object> written = new ArrayList<>();
    private final List<?> sorted;
    private final Function<Map<Object, @Nullable Object>, Object> rebuilder;

    OfMap(Iterable<?> keys, Function<Map<Object, @Nullable Object>, Object> rebuilder) {
      keys.forEach(written::add);
      this.sorted = written.stream().sorted().toList();
      this.rebuilder = rebuilder;
    }

    @Override
    public @Nullable Object[] split(Object value) {
      Map<?, ?> map =
          value instanceof io.vavr.collection.Map<?, ?> it ? it.toJavaMap() : (Map<?, ?>) value;
      return sorted.stream().map(map::get).toArray();
    }

    @Override
    public Object join(@Nullable Object[] parts) {
      Map<Object, @Nullable Object> map = new LinkedHashMap<>();
      written.forEach(key -> map.put(key, null));
      for (int i = 0; i < parts.length; i++) {
        map.put(sorted.get(i), parts[i]);
      }
      return rebuilder.apply(map);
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
