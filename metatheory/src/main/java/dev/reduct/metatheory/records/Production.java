package dev.reduct.metatheory.records;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.derived.Slot;
import java.util.List;
import java.util.function.Function;

/** One way to fill a slot. */
sealed interface Production {
  /** Returns the slots that must be filled for it. */
  List<Slot> parts();

  /** A constant, a collection of some length, or a record, which alone has a size of its own. */
  record Form(int weight, int size, List<Slot> parts, Function<List<Object>, Object> build)
      implements Production {
    static Form of(List<Slot> parts, Function<List<Object>, Object> build) {
      return new Form(1, 0, parts, build);
    }
  }

  /** A binder of so many variables of a sort. */
  record Binding(Class<?> sort, int arity, boolean isMulti, Slot body) implements Production {
    @Override
    public List<Slot> parts() {
      return List.of(body);
    }
  }

  /** A variable of a sort. */
  record Use(int weight, Class<?> sort, Function<Name<?>, Object> build) implements Production {
    @Override
    public List<Slot> parts() {
      return List.of();
    }
  }
}
