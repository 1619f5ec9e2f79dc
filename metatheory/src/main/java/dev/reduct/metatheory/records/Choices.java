package dev.reduct.metatheory.records;

import dev.reduct.binding.Name;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import java.lang.invoke.MethodType;
import java.util.List;

/** What a user has said of the values to generate, beyond the declarations. */
public record Choices(
    int maxSize,
    Map<Class<?>, List<?>> values,
    Map<Class<?>, Integer> weights,
    List<Name<?>> freeNames) {
  public static final Choices DEFAULT =
      new Choices(20, HashMap.empty(), HashMap.empty(), List.of());

  public Choices withMaxSize(int size) {
    return new Choices(size, values, weights, freeNames);
  }

  public Choices withValues(Class<?> type, List<?> given) {
    return new Choices(maxSize, values.put(boxed(type), given), weights, freeNames);
  }

  public Choices withWeight(Class<?> form, int weight) {
    return new Choices(maxSize, values, weights.put(form, weight), freeNames);
  }

  public Choices withFreeNames(List<Name<?>> names) {
    return new Choices(maxSize, values, weights, names);
  }

  static Class<?> boxed(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }
}
