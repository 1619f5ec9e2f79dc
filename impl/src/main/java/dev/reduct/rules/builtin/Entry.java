package dev.reduct.rules.builtin;

import dev.reduct.binding.internal.Node;
import dev.reduct.rules.Solver;
import dev.reduct.rules.Unknown;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Form;
import dev.reduct.signature.Lists;
import dev.reduct.signature.Sort;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One binding of a context, a store or a substitution. Its first part is its key.
 *
 * @param cell the form that holds it, whose constructor tells one kind of entry from another
 */
record Entry(@Nullable Form cell, List<Node> parts) {
  /**
   * The entries of a context, newest first.
   *
   * @param rest the unknown behind which there may be older ones
   */
  record All(List<Entry> entries, @Nullable Unknown rest) {}

  static Entry of(Form cell, List<Node> written) {
    return of(cell, written, cell.constructor().hasKeyLast());
  }

  static Entry of(@Nullable Form cell, List<Node> written, boolean hasKeyLast) {
    return new Entry(cell, hasKeyLast ? written.reversed() : written);
  }

  Node key() {
    return Unknown.follow(parts.getFirst());
  }

  /** Tells whether a part of {@code cell} is more of the same context, or a list of such. */
  static boolean isRest(Sort context, Constructor cell, int part) {
    Sort sort = cell.parts().get(part);
    return sort.itemOrSelf().family() == context.family();
  }

  /** Returns the entries of any grammar of contexts: chains, trees of appends, or list forms. */
  static All allOf(Solver solver, Sort context, Node node) {
    List<Entry> entries = new ArrayList<>();
    Deque<Node> rest = new ArrayDeque<>(List.of(node));
    boolean hasKeyLast = false;
    while (!rest.isEmpty()) {
      solver.spend();
      Node next = Unknown.follow(rest.pop());
      if (next instanceof Unknown unknown) {
        return new All(entries, unknown);
      }
      if (!(next instanceof Form form)) {
        entries.add(new Entry(null, List.of(next)));
      } else if (Lists.isList(form)) {
        form.children().forEach(rest::push);
      } else if (form.constructor() == Constructor.TUPLE) {
        entries.add(of(null, form.children(), hasKeyLast));
      } else if (form.size() == 1 && form.constructor().parts().getFirst().item() != null) {
        hasKeyLast = form.constructor().hasKeyLast();
        rest.push(form.part(0));
      } else {
        Optional.ofNullable(in(context, form)).ifPresent(entries::add);
        IntStream.range(0, form.size())
            .filter(i -> isRest(context, form.constructor(), i))
            .forEach(i -> rest.push(form.part(i)));
      }
    }
    return new All(entries, null);
  }

  /**
   * Returns the entry that {@code cell} adds, if any. A lone part of another sort is the entry
   * itself.
   */
  static @Nullable Entry in(Sort context, Form cell) {
    List<Node> parts = new ArrayList<>(2);
    for (int i = 0; i < cell.size(); i++) {
      if (!isRest(context, cell.constructor(), i)) {
        parts.add(cell.part(i));
      }
    }
    if (parts.size() == 1
        && Unknown.follow(parts.getFirst()) instanceof Form inner
        && inner.size() > 1
        && !Lists.isList(inner)) {
      return of(inner, inner.children());
    }
    return parts.isEmpty() ? null : of(cell, parts);
  }

  /**
   * Returns the part of {@code cell} that is the rest of the context, if it has just one; or else
   * -1.
   */
  static int restOf(Sort context, Constructor cell) {
    int rest = -1;
    for (int i = 0; i < cell.parts().size(); i++) {
      boolean isRest = isRest(context, cell, i);
      if (cell.parts().get(i).item() != null || (isRest && rest >= 0)) {
        return -1;
      }
      rest = isRest ? i : rest;
    }
    return rest;
  }
}
