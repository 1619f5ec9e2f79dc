package dev.reduct.choreography.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.MultiOpened;
import dev.reduct.binding.Name;
import dev.reduct.binding.Opened;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.MultiBinderNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What {@code F X := B} becomes when its {@code let rec} unfolds: {@code fun X => let defs in B}.
 *
 * <p>To write that out binds all k names of defs again, so k functions would cost k². A run never
 * needs it written out, and so it is only when something looks inside.
 */
final class RecursiveFunction<T> {
  /** The functions of one {@code let rec}, which all its unfoldings share. */
  static final class Family<T> {
    final List<T> members;

    private final RecursionNode<T> origin;
    private final List<Name<T>> names;

    /** Each {@code fun X => B}, with the names free in it. */
    private final List<T> open;

    /** Each {@code fun X => B}, with the members in place of the names. */
    private final List<T> tied;

    @SuppressWarnings("unchecked") // A function keeps its sort.
    Family(RecursionNode<T> origin) {
      MultiOpened<T, Definitions.Group<T>> opened = origin.definitions.binder.open();
      this.origin = origin;
      this.names = opened.names();
      this.open = opened.body().functions;
      List<T> functions = new ArrayList<>(open.size());
      for (int i = 0; i < open.size(); i++) {
        functions.add((T) at(open, i).as(new RecursiveFunction<>(this, i)));
      }
      this.members = List.copyOf(functions);
      this.tied = origin.definitions.binder.instantiate(members).functions;
    }
  }

  private final Family<T> family;
  private final int position;

  /** A cache, written without a lock: a thread that misses the write only repeats the work. */
  private @Nullable Binder<T, T> body;

  private RecursiveFunction(Family<T> family, int position) {
    this.family = family;
    this.position = position;
  }

  Definitions<T> definitions() {
    return family.origin.definitions;
  }

  /** Returns {@code X. let defs in B}. */
  @SuppressWarnings("unchecked") // A `let rec` has the sort of its body.
  Binder<T, T> body() {
    Binder<T, T> known = body;
    if (known == null) {
      Opened<T, T> x = at(family.open, position).body().open();
      MultiBinder<T, T> inside = MultiBinderNode.closing(family.names, x.body());
      known = BinderNode.closing(x.name(), (T) family.origin.with(definitions(), inside));
      body = known;
    }
    return known;
  }

  /** Returns {@code let defs in [V/X]B}. */
  @SuppressWarnings("unchecked") // A `let rec` has the sort of its body.
  T apply(T argument) {
    return (T) family.origin.as(new Call<>(this, argument));
  }

  /** The term {@code let defs in [V/X]B}, not written out. */
  record Call<T>(RecursiveFunction<T> function, T argument) {
    MultiBinder<T, T> body() {
      Family<T> family = function.family;
      return MultiBinderNode.closing(
          family.names, at(family.open, function.position).apply(argument));
    }

    T unfold(Consumer<Object> copying) {
      return at(function.family.tied, function.position).apply(argument, copying);
    }
  }

  @SuppressWarnings("unchecked") // A group holds only functions.
  private static <T> FunctionNode<?, T> at(List<T> functions, int position) {
    return (FunctionNode<?, T>) functions.get(position);
  }
}
