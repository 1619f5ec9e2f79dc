package dev.reduct.json;

import java.lang.reflect.Method;

/** Calls on Reduct's own public classes, which fail only as the method that is called does. */
final class Reflection {
  interface Call<T> {
    T run() throws ReflectiveOperationException;
  }

  private Reflection() {}

  static Method method(Class<?> type, String accessor) {
    return call(() -> type.getMethod(accessor));
  }

  static <T> T call(Call<T> call) {
    try {
      return call.run();
    } catch (ReflectiveOperationException failure) {
      if (failure.getCause() instanceof RuntimeException thrown) {
        throw thrown;
      }
      if (failure.getCause() instanceof Error thrown) {
        throw thrown;
      }
      throw new LinkageError("reduct-json and reduct-api must be of one version", failure);
    }
  }
}
