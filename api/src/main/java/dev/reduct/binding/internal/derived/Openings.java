package dev.reduct.binding.internal.derived;

import dev.reduct.binding.MultiOpened;
import dev.reduct.binding.Name;
import dev.reduct.binding.Opened;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.binding.internal.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;

/** Opens a binder of one or of many variables, of a user's syntax or of Reduct's. */
public final class Openings {
  private Openings() {}

  /** Does as {@link BinderNode#open(Predicate)} for each variable. */
  public static MultiOpened<?, ?> of(Object binder, Predicate<Name<?>> keep) {
    return switch (binder) {
      case DerivedBinder<?, ?> it -> opened(it.node, keep, body -> valueOf(body, it.assemblies));
      case DerivedMultiBinder<?, ?> it ->
          opened(it.node, keep, body -> valueOf(body, it.assemblies));
      default -> opened((Node) binder, keep, body -> body);
    };
  }

  @SuppressWarnings("unchecked") // The variables of one binder have one sort.
  private static <V> MultiOpened<V, ?> opened(
      Node binder, Predicate<Name<?>> keep, Function<Node, Object> value) {
    int arity = binder instanceof MultiBinderNode<?, ?> many ? many.arity() : 1;
    Node body = binder instanceof MultiBinderNode<?, ?> many ? many.nested() : binder;
    List<Name<V>> names = new ArrayList<>();
    while (names.size() < arity) {
      Opened<V, Node> opened = ((BinderNode<V, ?>) body).open(keep);
      names.add(opened.name());
      body = opened.body();
    }
    return new MultiOpened<>(names, value.apply(body));
  }

  private static Object valueOf(Node body, Assemblies assemblies) {
    return Objects.requireNonNull(Decoder.valueOf(body, assemblies));
  }
}
