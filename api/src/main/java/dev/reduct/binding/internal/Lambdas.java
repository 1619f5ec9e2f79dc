package dev.reduct.binding.internal;

import dev.reduct.binding.Name;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** Java lambdas that stand for binders. The variables of one mean nothing once it has returned. */
public final class Lambdas {
  private Lambdas() {}

  /** Returns the body that a lambda builds on the fresh {@code names}, and ends their scope. */
  public static <B> B body(List<? extends Name<?>> names, Supplier<? extends B> lambda) {
    try {
      return Objects.requireNonNull(lambda.get(), "the lambda must return the binder's body");
    } finally {
      names.forEach(name -> ((Atom<?>) name).endScope());
    }
  }

  /** Throws if a variable is free in {@code node}, and has escaped its lambda. */
  public static void refuseEscaped(Object node) {
    FreeNames.anyMatch(
        node,
        name -> {
          if (((Atom<?>) name).isOutOfScope()) {
            throw new IllegalArgumentException(
                "`%s` is used outside the Java lambda that it came from: build all that mentions it"
                        .formatted(name)
                    + " inside that lambda, or make a free variable with Name.of");
          }
          return false;
        });
  }
}
