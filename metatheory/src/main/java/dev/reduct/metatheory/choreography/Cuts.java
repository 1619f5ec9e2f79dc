package dev.reduct.metatheory.choreography;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Opened;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.Local;
import dev.reduct.metatheory.syntax.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways to replace a term, somewhere in a choreography, by one of its own parts. */
public final class Cuts {
  private Cuts() {}

  /** Returns smaller choreographies, the boldest cuts first. Many are ill typed, or not closed. */
  public static Stream<Choreography> of(Choreography c) {
    return cuts(c).map(Choreography.class::cast);
  }

  private static Stream<Object> cuts(Object node) {
    if (node instanceof Binder<?, ?> binder) {
      return under(binder);
    }
    List<Object> parts = Nodes.parts(node);
    Class<?> sort = node instanceof Local ? Local.class : Choreography.class;
    Stream<Object> whole =
        sort.isInstance(node) && !(node instanceof Choreography.Fun)
            ? parts.stream().map(Cuts::inside).filter(sort::isInstance)
            : Stream.empty();
    return Stream.concat(
        whole,
        IntStream.range(0, parts.size())
            .boxed()
            .flatMap(
                i ->
                    cuts(parts.get(i))
                        .map(
                            cut -> {
                              List<Object> changed = new ArrayList<>(parts);
                              changed.set(i, cut);
                              return Nodes.withParts(node, changed);
                            })));
  }

  private static <V> Stream<Object> under(Binder<V, ?> binder) {
    Opened<V, ?> opened = binder.open();
    return cuts(opened.body()).map(cut -> BinderNode.closing(opened.name(), cut));
  }

  private static Object inside(Object part) {
    return switch (part) {
      case Binder<?, ?> it -> it.open().body();
      case MultiBinder<?, ?> it -> it.open().body();
      default -> part;
    };
  }
}
