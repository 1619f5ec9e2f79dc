package dev.reduct.conformance.laws;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads and builds the cases of sealed syntax by reflection, on exported members alone. */
final class Cases {
  /** A factory, and the accessor that gives each of its arguments. */
  record Recipe(Method factory, List<Method> accessors) {
    Object rebuild(Object node) {
      return call(factory, null, accessors.stream().map(it -> call(it, node)).toArray());
    }

    boolean rebuilds(Object node) {
      try {
        Object rebuilt = rebuild(node);
        return rebuilt.equals(node) && rebuilt.hashCode() == node.hashCode();
      } catch (IllegalArgumentException | ClassCastException wrongRecipe) {
        return false;
      }
    }
  }

  private static final ClassValue<List<Method>> ACCESSORS =
      new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> form) {
          return Stream.of(form.getMethods())
              .filter(it -> Modifier.isAbstract(it.getModifiers()) && it.getParameterCount() == 0)
              .filter(it -> !it.getName().equals("span"))
              .toList();
        }
      };

  private Cases() {}

  /** Returns the interfaces below {@code sort} that only classes implement. */
  static Stream<Class<?>> of(Class<?> sort) {
    List<Class<?>> below = List.of(sort.getPermittedSubclasses());
    return below.getFirst().isInterface() ? below.stream().flatMap(Cases::of) : Stream.of(sort);
  }

  /** Returns every way to give a factory {@code of} the results of different accessors. */
  static List<Recipe> recipes(Class<?> form) {
    return Stream.of(form, form.getEnclosingClass())
        .filter(owner -> owner != null)
        .flatMap(owner -> Stream.of(owner.getDeclaredMethods()))
        .filter(it -> it.getName().equals("of") && Modifier.isPublic(it.getModifiers()))
        .flatMap(factory -> recipes(form, factory, List.of()))
        .toList();
  }

  private static Stream<Recipe> recipes(Class<?> form, Method factory, List<Method> chosen) {
    if (chosen.size() == factory.getParameterCount()) {
      return Stream.of(new Recipe(factory, chosen));
    }
    Class<?> wanted = boxed(factory.getParameterTypes()[chosen.size()]);
    return ACCESSORS.get(form).stream()
        .filter(it -> !chosen.contains(it) && wanted.isAssignableFrom(boxed(it.getReturnType())))
        .flatMap(
            it -> recipes(form, factory, Stream.concat(chosen.stream(), Stream.of(it)).toList()));
  }

  /** Adds each node in {@code value} to the list for its case, with all binders open. */
  static void collect(Object value, Map<Class<?>, List<Object>> nodes) {
    switch (value) {
      case Binder<?, ?> binder -> collect(binder.open().body(), nodes);
      case MultiBinder<?, ?> binder -> collect(binder.open().body(), nodes);
      case Iterable<?> items -> items.forEach(item -> collect(item, nodes));
      case Map<?, ?> map -> collect(map.values(), nodes);
      case Record record when !record.getClass().getPackageName().endsWith("internal") -> {
        for (RecordComponent component : record.getClass().getRecordComponents()) {
          collect(call(component.getAccessor(), record), nodes);
        }
      }
      default -> {
        for (Class<?> form : value.getClass().getInterfaces()) {
          if (nodes.containsKey(form)) {
            nodes.get(form).add(value);
            ACCESSORS.get(form).forEach(accessor -> collect(call(accessor, value), nodes));
          }
        }
      }
    }
  }

  private static Class<?> boxed(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }

  private static Object call(Method method, Object target, Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException thrown) {
      throw (RuntimeException) thrown.getCause();
    } catch (IllegalAccessException hidden) {
      throw new LinkageError(method + " is not exported", hidden);
    }
  }
}
