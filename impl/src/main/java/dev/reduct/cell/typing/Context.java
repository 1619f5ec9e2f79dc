package dev.reduct.cell.typing;

import dev.reduct.binding.Name;
import io.vavr.collection.List;

/** Γ, from its last binding. Only derivations read it. */
record Context(List<Context.Entry> entries) {
  static final Context EMPTY = new Context(List.empty());

  record Entry(Name<?> name, Ty type) {}

  Context with(Name<?> name, Ty type) {
    return new Context(entries.prepend(new Entry(name, type)));
  }

  Context with(Iterable<? extends Name<?>> names, Iterable<Ty> types) {
    return new Context(entries.pushAll(List.ofAll(names).zipWith(types, Entry::new)));
  }
}
