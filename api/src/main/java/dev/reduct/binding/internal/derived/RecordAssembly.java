package dev.reduct.binding.internal.derived;

import dev.reduct.binding.Aside;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A record class, through its accessors and its canonical constructor. */
final class RecordAssembly implements Assembly {
  final Class<?> type;

  /** The positions of the components that are an {@link Aside}. */
  final int[] asides;

  private final MethodHandle[] accessors;
  private final MethodHandle constructor;
  private final MethodHandle constructorOfArray;

  RecordAssembly(Class<?> type, MethodHandles.Lookup lookup) throws ReflectiveOperationException {
    RecordComponent[] components = type.getRecordComponents();
    this.type = type;
    this.asides =
        IntStream.range(0, components.length)
            .filter(i -> components[i].getType() == Aside.class)
            .toArray();
    this.accessors = new MethodHandle[components.length];
    for (int i = 0; i < components.length; i++) {
      accessors[i] =
          lookup.unreflect(components[i].getAccessor()).asType(MethodType.genericMethodType(1));
    }
    Class<?>[] parameters =
        Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
    this.constructor =
        lookup
            .findConstructor(type, MethodType.methodType(void.class, parameters))
            .asType(MethodType.genericMethodType(parameters.length));
    this.constructorOfArray = constructor.asSpreader(Object[].class, parameters.length);
  }

  @Override
  public @Nullable Object[] split(Object value) {
    @Nullable Object[] parts = new Object[accessors.length];
    try {
      for (int i = 0; i < parts.length; i++) {
        parts[i] = (Object) accessors[i].invokeExact(value);
      }
    } catch (Throwable thrown) {
      throw unchecked(thrown);
    }
    return parts;
  }

  @Override
  public Object join(@Nullable Object[] parts) {
    try {
      return (Object) constructorOfArray.invokeExact(parts);
    } catch (Throwable thrown) {
      throw unchecked(thrown);
    }
  }

  /** Returns what becomes of an aside when other components change. */
  static @Nullable Object inACopy(@Nullable Object aside) {
    return aside instanceof Aside<?> it && it.isCache() ? Aside.empty() : aside;
  }

  /** Builds a variable, with the asides of {@code model} or else with empty ones. */
  Object variable(Object name, @Nullable Object model) {
    if (asides.length == 0) {
      return of(name);
    }
    @Nullable Object[] old = model == null ? null : split(model);
    @Nullable Object[] parts = new Object[accessors.length];
    Arrays.fill(parts, name);
    for (int position : asides) {
      parts[position] = old == null ? Aside.empty() : inACopy(old[position]);
    }
    return join(parts);
  }

  /** Builds a record of one component, without an array. */
  Object of(@Nullable Object only) {
    try {
      return (Object) constructor.invokeExact(only);
    } catch (Throwable thrown) {
      throw unchecked(thrown);
    }
  }

  /** Builds a record of two components, without an array. */
  Object of(@Nullable Object first, @Nullable Object second) {
    try {
      return (Object) constructor.invokeExact(first, second);
    } catch (Throwable thrown) {
      throw unchecked(thrown);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RecordAssembly that && type == that.type;
  }

  @Override
  public int hashCode() {
    return type.getName().hashCode();
  }

  private static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException it ? it : new UndeclaredThrowableException(thrown);
  }
}
