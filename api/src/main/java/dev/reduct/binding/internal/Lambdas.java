package dev.reduct.binding.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Syntax;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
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

  /** Returns the binder of one variable of {@code sort}, around a body that is a node. */
  public static <V, B> Binder<V, B> bind(Syntax<V> sort, String hint, Function<V, B> lambda) {
    Name<V> name = Name.fresh(sort.sort(), hint);
    return BinderNode.closing(name, body(List.of(name), () -> lambda.apply(sort.variable(name))));
  }

  /** Does the same for a variable for each of the hints. */
  public static <V, B> MultiBinder<V, B> bindAll(
      Syntax<V> sort, List<String> hints, Function<List<V>, B> lambda) {
    List<Name<V>> names = hints.stream().map(hint -> Name.fresh(sort.sort(), hint)).toList();
    List<V> variables = names.stream().map(sort::variable).toList();
    return MultiBinderNode.closing(names, body(names, () -> lambda.apply(variables)));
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
