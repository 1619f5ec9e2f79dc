package dev.reduct.choreography.infer;

import dev.reduct.stack.Depth;
import java.util.function.Supplier;

/** A type, with a term that can be built once all types are known. */
record Inferred<T>(PartialType type, Supplier<T> builder) {
  T build() {
    return builder.get();
  }

  /** Returns the result of a rule, run one level deeper; its term is built one level deeper too. */
  static <T> Inferred<T> deeper(Depth depth, Supplier<Inferred<T>> rule) {
    Inferred<T> result = depth.descend(rule);
    Supplier<T> builder = result.builder;
    return new Inferred<>(result.type, () -> depth.descend(builder));
  }
}
