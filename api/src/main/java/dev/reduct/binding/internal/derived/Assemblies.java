package dev.reduct.binding.internal.derived;

import dev.reduct.binding.Aside;
import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Variable;
import dev.reduct.binding.internal.Node;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The assemblies of all records that a sort reaches. Making them checks that nothing is hidden. */
final class Assemblies {
  private static final Set<Class<?>> PLAIN =
      Set.of(
          String.class,
          Boolean.class,
          Character.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          BigInteger.class,
          BigDecimal.class,
          Aside.class);

  private final Set<Class<?>> reached = new HashSet<>();
  private final Map<Class<?>, RecordAssembly> records = new HashMap<>();
  private final Map<Class<?>, RecordAssembly> variablesBySort = new HashMap<>();

  Assemblies(Class<?> sort, MethodHandles.Lookup lookup) {
    if (!(sort.isRecord() || sort.isSealed()) || sort.getTypeParameters().length > 0) {
      throw new IllegalArgumentException(
          "cannot derive the syntax of %s; make it a sealed interface or a record, without type parameters"
              .formatted(sort.getSimpleName()));
    }
    new Survey(lookup).cases(sort, "the sort " + sort.getSimpleName());
  }

  /** Tells whether values of {@code type} are data in which no name can hide. */
  static boolean isPlain(Class<?> type) {
    return type.isPrimitive() || Enum.class.isAssignableFrom(type) || PLAIN.contains(type);
  }

  /** Returns the assembly of a record or a container. */
  Assembly of(Object value) {
    Assembly assembly =
        value instanceof Record ? records.get(value.getClass()) : Container.of(value);
    if (assembly == null) {
      throw new IllegalArgumentException(
          "%s is no part of this syntax; derive one from a sort that reaches it"
              .formatted(value.getClass().getSimpleName()));
    }
    return assembly;
  }

  RecordAssembly ofRecord(Class<?> type) {
    return Objects.requireNonNull(records.get(type));
  }

  boolean reaches(Class<?> sort) {
    return reached.contains(sort);
  }

  /** Returns the case of {@code sort} that is a variable, if it has one. */
  @Nullable RecordAssembly variableOf(Class<?> sort) {
    return variablesBySort.get(sort);
  }

  /** A walk over declarations. Each method takes the {@code place} to name in an error. */
  private final class Survey {
    private final MethodHandles.Lookup lookup;

    Survey(MethodHandles.Lookup lookup) {
      this.lookup = lookup;
    }

    void cases(Class<?> type, String place) {
      if (isPlain(type) || Node.class.isAssignableFrom(type) || !reached.add(type)) {
        return;
      }
      if (type.isRecord()) {
        record(type);
      } else if (type.isSealed() && type.isInterface()) {
        Arrays.stream(type.getPermittedSubclasses()).forEach(it -> cases(it, place));
      } else if (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type)) {
        throw hidden(
            place, "declare it as a List, a Set or a Map, and not as " + type.getSimpleName());
      } else {
        throw hidden(
            place,
            type.getSimpleName()
                + " is no record, sealed interface, collection, option or plain data; if equality should ignore it, put it in an Aside");
      }
    }

    private void record(Class<?> type) {
      RecordAssembly assembly = assemblyOf(type);
      records.put(type, assembly);
      if (Variable.class.isAssignableFrom(type)) {
        variable(type, assembly);
        return;
      }
      for (RecordComponent component : type.getRecordComponents()) {
        component(component.getGenericType(), type.getSimpleName() + "." + component.getName());
      }
    }

    private void variable(Class<?> type, RecordAssembly assembly) {
      RecordComponent[] components =
          Arrays.stream(type.getRecordComponents())
              .filter(it -> it.getType() != Aside.class)
              .toArray(RecordComponent[]::new);
      if (!(components.length == 1
          && components[0].getGenericType() instanceof ParameterizedType name
          && name.getRawType() == Name.class
          && name.getActualTypeArguments()[0] instanceof Class<?> sort
          && sort.isAssignableFrom(type))) {
        throw hidden(
            type.getSimpleName(),
            "a Variable has one component, a Name of the sort it belongs to; any other must be an Aside");
      }
      if (variablesBySort.put(sort, assembly) != null) {
        throw hidden(
            type.getSimpleName(), sort.getSimpleName() + " may have only one Variable case");
      }
      cases(sort, "the sort " + sort.getSimpleName());
    }

    private void component(Type type, String place) {
      switch (type) {
        case Class<?> simple when simple.getTypeParameters().length > 0 ->
            throw hidden(place, "give " + simple.getSimpleName() + " its type arguments");
        case Class<?> simple when Variable.class.isAssignableFrom(simple) ->
            throw hidden(place, "substitution may put any case there; use the type of the sort");
        case Class<?> simple -> cases(simple, place);
        case ParameterizedType generic -> generic(generic, place);
        case WildcardType wildcard -> component(wildcard.getUpperBounds()[0], place);
        // Whatever a type parameter stands for is checked where the argument is written.
        case TypeVariable<?> parameter -> {}
        default -> throw hidden(place, "use a List in place of the array");
      }
    }

    private void generic(ParameterizedType type, String place) {
      Class<?> raw = (Class<?>) type.getRawType();
      Type[] arguments = type.getActualTypeArguments();
      if (raw == Aside.class) {
        return;
      }
      if (raw == Name.class) {
        throw hidden(place, "a Name belongs in a record of its own that implements Variable");
      }
      if (Container.isMap(raw) && !(arguments[0] instanceof Class<?> key && isPlain(key))) {
        throw hidden(place, "the keys of a map must be strings, numbers or enums");
      }
      if (!Container.isKnown(raw) && raw != Binder.class && raw != MultiBinder.class) {
        cases(raw, place);
      }
      Arrays.stream(arguments).forEach(argument -> component(argument, place));
    }

    private RecordAssembly assemblyOf(Class<?> record) {
      try {
        return new RecordAssembly(record, lookup);
      } catch (ReflectiveOperationException denied) {
        throw new IllegalArgumentException(
            "cannot see into %s: pass MethodHandles.lookup() from a class that may construct it"
                .formatted(record.getSimpleName()),
            denied);
      }
    }

    private static IllegalArgumentException hidden(String place, String reason) {
      return new IllegalArgumentException("cannot see into " + place + ": " + reason);
    }
  }
}
