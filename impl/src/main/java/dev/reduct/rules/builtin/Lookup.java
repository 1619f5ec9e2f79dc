package dev.reduct.rules.builtin;

import dev.reduct.binding.internal.Node;
import dev.reduct.rules.Primitive;
import dev.reduct.rules.Solver;
import dev.reduct.rules.Unknown;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf;
import dev.reduct.signature.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the entry of a context whose parts are the first arguments. The context is the last one.
 *
 * @param kinds the constructors of the entries that count; all, if there are none
 * @param takesAny whether an older entry counts too, when a newer one has the same key
 */
public record Lookup(Sort context, Set<Constructor> kinds, boolean takesAny)
    implements Primitive.Procedure {
  public Primitive primitive(int arity) {
    return new Primitive(List.of(1 << (arity - 1)), this);
  }

  /** Returns the lookup whose first argument is an entry, such as {@code x : T}, in one piece. */
  public Primitive ofWholeEntry() {
    return new Primitive(List.of(0b10), this::runOnEntry);
  }

  private boolean runOnEntry(Solver solver, Node[] arguments) {
    Node wanted = Unknown.follow(arguments[0]);
    if (wanted instanceof Unknown unknown) {
      return solver.await(unknown, () -> runOnEntry(solver, arguments));
    }
    if (!(wanted instanceof Form entry) || entry.size() < 2) {
      return run(solver, arguments);
    }
    List<Node> parts = new ArrayList<>(Entry.of(entry, entry.children()).parts());
    parts.add(arguments[1]);
    return new Lookup(context, Set.of(entry.constructor()), takesAny)
        .run(solver, parts.toArray(Node[]::new));
  }

  @Override
  public boolean run(Solver solver, Node[] arguments) {
    Node key = solver.resolve(arguments[0]);
    Node whole = Unknown.follow(arguments[arguments.length - 1]);
    Entry near = key.mayHoldPlaceholder() ? null : nearby(key, whole, arguments);
    if (near != null && !takesAny) {
      return take(solver, near, arguments);
    }
    ContextIndex.Keys keys =
        key.mayHoldPlaceholder() ? null : ContextIndex.of(solver, context, whole);
    if (keys != null && (keys.areDistinct() || !takesAny)) {
      Entry newest = keys.newest().get(key).getOrNull();
      if (newest == null || counts(newest, arguments)) {
        return newest != null && take(solver, newest, arguments);
      }
    }
    Entry.All all = Entry.allOf(solver, context, whole);
    return from(
        solver,
        all.entries().stream().filter(it -> counts(it, arguments)).toList(),
        0,
        all.rest(),
        arguments);
  }

  /** Most variables are bound just outside their use. */
  private @Nullable Entry nearby(Node key, Node whole, Node[] arguments) {
    Node rest = whole;
    for (int i = 0; i < 8 && rest instanceof Form cell; i++) {
      int part = Entry.restOf(context, cell.constructor());
      Entry entry = part < 0 ? null : Entry.in(context, cell);
      if (entry == null || entry.key().mayHoldPlaceholder()) {
        return null;
      }
      if (Leaf.areEqual(entry.key(), key) && counts(entry, arguments)) {
        return entry;
      }
      rest = Unknown.follow(cell.part(part));
    }
    return null;
  }

  private boolean from(
      Solver solver, List<Entry> entries, int start, @Nullable Unknown rest, Node[] arguments) {
    Node key = solver.resolve(arguments[0]);
    for (int i = start; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      Node other = solver.resolve(entry.key());
      boolean areKnown = !key.mayHoldPlaceholder() && !other.mayHoldPlaceholder();
      if (areKnown && !Leaf.areEqual(key, other)) {
        continue;
      }
      if (areKnown && !takesAny) {
        return take(solver, entry, arguments);
      }
      int next = i + 1;
      return solver.either(
          () -> take(solver, entry, arguments),
          () ->
              solver.push(() -> from(solver, entries, next, rest, arguments))
                  && (takesAny || Leaves.differ(solver, key, other)));
    }
    if (rest == null) {
      return false;
    }
    Node[] older = arguments.clone();
    older[older.length - 1] = rest;
    return solver.await(rest, () -> run(solver, older));
  }

  private boolean counts(Entry entry, Node[] arguments) {
    return (arguments.length == 2 || entry.parts().size() == arguments.length - 1)
        && (kinds.isEmpty() || entry.cell() == null || kinds.contains(entry.cell().constructor()));
  }

  private static boolean take(Solver solver, Entry entry, Node[] arguments) {
    for (int i = 0; i < arguments.length - 1; i++) {
      if (!solver.unify(arguments[i], entry.parts().get(i))) {
        return false;
      }
    }
    return true;
  }
}
