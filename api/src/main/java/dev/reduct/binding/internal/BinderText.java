package dev.reduct.binding.internal;

import dev.reduct.binding.Name;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** The {@code toString} of binders. A variable is primed until it looks like no free one. */
public final class BinderText {
  private BinderText() {}

  /** Returns {@code x. body} or {@code [x, y]. body}, where {@code shown} gives the body. */
  public static String of(Node binder, Function<Node, ?> shown) {
    Set<String> taken = new HashSet<>();
    FreeNames.of(binder).forEach(name -> taken.add(name.text()));
    int arity = binder instanceof MultiBinderNode<?, ?> many ? many.arity() : 1;
    Node inner = binder instanceof MultiBinderNode<?, ?> many ? many.nested() : binder;
    List<Name<?>> names = new ArrayList<>();
    while (names.size() < arity) {
      BinderNode<?, ?> next = (BinderNode<?, ?>) inner;
      String text = next.hint();
      while (!taken.add(text)) {
        text += "'";
      }
      names.add(Name.fresh(next.label().sort(), text));
      inner = next.filled(names.getLast());
    }
    return (binder instanceof BinderNode<?, ?> ? names.getFirst() : names)
        + ". "
        + shown.apply(inner);
  }
}
