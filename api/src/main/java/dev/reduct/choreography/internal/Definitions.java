package dev.reduct.choreography.internal;

import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.choreography.Behaviour;
import dev.reduct.choreography.Choreography;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The functions of a {@code let rec}, under the binders of their names. They are a node apart from
 * the body, so that all unfoldings share them.
 */
public final class Definitions<T> extends Phrase {
  final MultiBinder<T, Group<T>> binder;

  /** A cache, written without a lock: a thread that misses the write only repeats the work. */
  RecursiveFunction.@Nullable Family<T> unfolded;

  Definitions(MultiBinder<T, Group<T>> binder) {
    super(Summary.of(binder), null);
    this.binder = binder;
  }

  @Override
  public Node map(Mapper mapper) {
    MultiBinder<T, Group<T>> mapped = mapper.apply(binder);
    return mapped == binder ? this : new Definitions<>(mapped);
  }

  static final class Group<T> extends Phrase {
    final List<T> functions;

    Group(List<T> functions) {
      super(Summary.ofAll(functions.toArray()), null);
      if (!functions.stream()
          .allMatch(it -> it instanceof Choreography.Fun || it instanceof Behaviour.Fun)) {
        throw new IllegalArgumentException("only functions can be defined by recursion");
      }
      this.functions = functions;
    }

    @Override
    public Node map(Mapper mapper) {
      List<T> mapped = new ArrayList<>(functions.size());
      boolean changed = false;
      for (T function : functions) {
        mapped.add(mapper.apply(function));
        changed |= mapped.getLast() != function;
      }
      return changed ? new Group<>(mapped) : this;
    }
  }
}
