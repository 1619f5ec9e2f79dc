package dev.reduct.binding.internal.derived;

import io.vavr.Tuple;
import io.vavr.collection.Array;
import io.vavr.collection.Queue;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.lang.invoke.MethodType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The declared type of a component, with its type parameters filled in and primitives boxed. */
public record Slot(Class<?> type, List<Slot> arguments) {
  /** An empty container of each class. For an interface, the first that fits is taken. */
  private static final List<Object> EMPTY =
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
          io.vavr.collection.TreeMap.<String, Object>empty());

  public static Slot of(Class<?> type, Slot... arguments) {
    return new Slot(MethodType.methodType(type).wrap().returnType(), List.of(arguments));
  }

  public Slot argument(int position) {
    return arguments.get(position);
  }

  /** Returns the slots of the components of this record. */
  public List<Slot> components() {
    Map<Type, Slot> known = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      known.put(type.getTypeParameters()[i], arguments.get(i));
    }
    return Stream.of(type.getRecordComponents()).map(it -> of(it.getGenericType(), known)).toList();
  }

  /** Returns the cases of this sealed interface, through those that are sealed too; or itself. */
  public List<Slot> cases() {
    return type.isInterface() && type.isSealed()
        ? Stream.of(type.getPermittedSubclasses())
            .flatMap(it -> as(it).cases().stream())
            .distinct()
            .toList()
        : List.of(this);
  }

  /**
   * Returns the collection, option or tuple of this type that holds {@code members}. Those of a map
   * are each key followed by its value.
   */
  public Object containerOf(List<?> members) {
    if (Tuple.class.isAssignableFrom(type)) {
      return new Container.OfTuple().join(members.toArray());
    }
    Object empty =
        EMPTY.stream().filter(type::isInstance).findFirst().orElseThrow(this::unknownContainer);
    if (!Container.isMap(type)) {
      return Objects.requireNonNull(Container.of(empty)).join(members.toArray());
    }
    Map<Object, @Nullable Object> entries = new LinkedHashMap<>();
    for (int i = 0; i < members.size(); i += 2) {
      entries.put(members.get(i), members.get(i + 1));
    }
    return empty instanceof Map<?, ?> map
        ? Rebuilders.like(map).apply(entries)
        : Rebuilders.like((io.vavr.collection.Map<?, ?>) empty).apply(entries);
  }

  /** Tells whether this is a container whose members may be left out. */
  public boolean isCollection() {
    return Container.isKnown(type) && type != Either.class && !Tuple.class.isAssignableFrom(type);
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

  private IllegalArgumentException unknownContainer() {
    return new IllegalArgumentException("cannot make a " + type.getSimpleName());
  }

  /** Returns the slot of a direct subtype, with the type arguments that it passes up to this. */
  private Slot as(Class<?> subtype) {
    Map<Type, Slot> known = new HashMap<>();
    for (Type parent : subtype.getGenericInterfaces()) {
      if (parent instanceof ParameterizedType generic && generic.getRawType() == type) {
        for (int i = 0; i < arguments.size(); i++) {
          known.put(generic.getActualTypeArguments()[i], arguments.get(i));
        }
      }
    }
    return new Slot(subtype, all(subtype.getTypeParameters(), known));
  }

  private static Slot of(Type declared, Map<Type, Slot> known) {
    return switch (declared) {
      case Class<?> simple -> of(simple);
      case ParameterizedType generic ->
          new Slot((Class<?>) generic.getRawType(), all(generic.getActualTypeArguments(), known));
      case WildcardType wildcard -> of(wildcard.getUpperBounds()[0], known);
      default -> known.getOrDefault(declared, of(Object.class));
    };
  }

  private static List<Slot> all(Type[] declared, Map<Type, Slot> known) {
    return Stream.of(declared).map(it -> of(it, known)).toList();
  }
}
