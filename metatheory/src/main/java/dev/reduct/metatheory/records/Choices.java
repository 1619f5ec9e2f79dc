package dev.reduct.metatheory.records;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.derived.Slot;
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
    Map<Class<?>, Integer> all = weights;
    for (Slot each : Slot.of(form).cases()) {
      all = all.put(each.type(), weight);
    }
    return new Choices(maxSize, values, all, freeNames);
  }

  public Choices withFreeNames(List<Name<?>> names) {
    return new Choices(maxSize, values, weights, names);
  }

  static Class<?> boxed(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }
}
