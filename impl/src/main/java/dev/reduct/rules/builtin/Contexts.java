package dev.reduct.rules.builtin;

import dev.reduct.binding.internal.Node;
import dev.reduct.rules.Solver;
import dev.reduct.rules.Unknown;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf;
import dev.reduct.signature.Lists;
import dev.reduct.signature.Sort;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Operations on the contexts of one sort.
 *
 * @param joiner the constructor that joins two of them, if the sort has no other way to grow
 */
record Contexts(Sort sort, @Nullable Constructor joiner) {
  /** Requires {@code property} of the keys, once they are all known. */
  boolean withKeys(Solver solver, Node context, Predicate<List<Node>> property) {
    Entry.All all = Entry.allOf(solver, sort, context);
    Unknown rest = all.rest();
    return rest != null
        ? solver.await(rest, () -> withKeys(solver, context, property))
        : solver.whenGround(
            all.entries().stream().map(Entry::key).toArray(Node[]::new),
            keys -> property.test(List.of(keys)));
  }

  boolean hasDistinctKeys(Solver solver, Node context) {
    ContextIndex.Keys keys = ContextIndex.of(solver, sort, Unknown.follow(context));
    return keys != null
        ? keys.areDistinct()
        : withKeys(solver, context, all -> new HashSet<>(all).size() == all.size());
  }

  boolean lacksKey(Solver solver, Node key, Node context) {
    if (Unknown.follow(key) instanceof Unknown unknown) {
      // If nothing else gives the key, the rule picks a new name in this way.
      Node[] arguments = {unknown, context};
      return solver.await(
          unknown,
          () -> lacksKey(solver, key, context),
          () -> Leaves.fresh(solver, unknown.sort(), arguments));
    }
    ContextIndex.Keys keys = ContextIndex.of(solver, sort, Unknown.follow(context));
    return solver.whenGround(
        new Node[] {key},
        it ->
            keys != null
                ? !keys.newest().containsKey(it[0])
                : withKeys(solver, context, all -> !all.contains(it[0])));
  }

  /** Requires that {@code whole} is the parts in a row. Given only the whole, it tries each cut. */
  boolean append(Solver solver, List<Node> parts, Node whole) {
    List<Unknown> awaited = new ArrayList<>();
    List<Node> joined = new ArrayList<>();
    parts.forEach(part -> joined.addAll(pieces(solver, part, awaited)));
    if (awaited.isEmpty()) {
      return has(solver, whole, joined);
    }
    int ofParts = awaited.size();
    List<Node> all = pieces(solver, whole, awaited);
    return awaited.size() > ofParts
        ? solver.await(awaited, () -> append(solver, parts, whole))
        : cut(solver, parts, all);
  }

  private boolean cut(Solver solver, List<Node> parts, List<Node> pieces) {
    if (parts.size() == 1) {
      return has(solver, parts.getFirst(), pieces);
    }
    return solver.choose(
        IntStream.rangeClosed(0, pieces.size()).boxed().toList(),
        (Integer at) ->
            solver.push(
                    () ->
                        cut(
                            solver,
                            parts.subList(1, parts.size()),
                            pieces.subList(at, pieces.size())))
                && has(solver, parts.getFirst(), pieces.subList(0, at)));
  }

  /** Requires that {@code context} has these entries, however it is bracketed. */
  private boolean has(Solver solver, Node context, List<Node> wanted) {
    List<Unknown> awaited = new ArrayList<>();
    List<Node> own = pairing() == null ? List.of() : pieces(solver, context, awaited);
    return solver.unify(
        pairing() != null && awaited.isEmpty() ? join(solver, own) : context, join(solver, wanted));
  }

  /**
   * Requires that each entry of {@code whole} is in one of the two parts, and keeps its order
   * there.
   */
  boolean split(Solver solver, Node left, Node right, Node whole) {
    List<Unknown> awaited = new ArrayList<>();
    List<Node> all = pieces(solver, whole, awaited);
    if (awaited.isEmpty()) {
      return deal(
          solver,
          all,
          io.vavr.collection.List.empty(),
          io.vavr.collection.List.empty(),
          new Node[] {left, right});
    }
    int ofWhole = awaited.size();
    List<Node> lefts = pieces(solver, left, awaited);
    List<Node> rights = pieces(solver, right, awaited);
    return awaited.size() > ofWhole
        ? solver.await(awaited, () -> split(solver, left, right, whole))
        : weave(solver, lefts, rights, io.vavr.collection.List.empty(), whole);
  }

  private boolean deal(
      Solver solver,
      List<Node> rest,
      io.vavr.collection.List<Node> lefts,
      io.vavr.collection.List<Node> rights,
      Node[] parts) {
    if (rest.isEmpty()) {
      return has(solver, parts[0], lefts.asJava()) && has(solver, parts[1], rights.asJava());
    }
    List<Node> older = rest.subList(0, rest.size() - 1);
    return solver.push(
        () ->
            solver.either(
                () -> deal(solver, older, lefts.prepend(rest.getLast()), rights, parts),
                () -> deal(solver, older, lefts, rights.prepend(rest.getLast()), parts)));
  }

  private boolean weave(
      Solver solver,
      List<Node> lefts,
      List<Node> rights,
      io.vavr.collection.List<Node> done,
      Node whole) {
    if (lefts.isEmpty() || rights.isEmpty()) {
      return has(solver, whole, done.prependAll(rights).prependAll(lefts).asJava());
    }
    return solver.push(
        () ->
            solver.either(
                () ->
                    weave(
                        solver,
                        lefts,
                        rights.subList(0, rights.size() - 1),
                        done.prepend(rights.getLast()),
                        whole),
                () ->
                    weave(
                        solver,
                        lefts.subList(0, lefts.size() - 1),
                        rights,
                        done.prepend(lefts.getLast()),
                        whole)));
  }

  /**
   * Requires that {@code result} is {@code context} with other parts under the key, or with that
   * key left out if there are none. An update adds a key that is missing.
   */
  boolean change(Solver solver, Node context, Node key, List<Node> parts, Node result) {
    return withKeys(
        solver,
        context,
        keys ->
            solver.whenGround(
                new Node[] {key},
                ground -> {
                  List<Node> changed = new ArrayList<>();
                  for (Node piece : pieces(solver, context, new ArrayList<>())) {
                    Entry entry =
                        piece instanceof Form cell && cell.constructor() != Constructor.TUPLE
                            ? Entry.in(sort, cell)
                            : Entry.of(
                                null,
                                Lists.partsOf(piece),
                                listForm() != null
                                    && Objects.requireNonNull(listForm()).hasKeyLast());
                    if (entry == null || !Leaf.areEqual(solver.resolve(entry.key()), ground[0])) {
                      changed.add(piece);
                    } else if (!parts.isEmpty()) {
                      changed.add(pieceOf(key, parts));
                    }
                  }
                  if (!parts.isEmpty() && !keys.contains(ground[0])) {
                    changed.add(growsLeftwards() ? 0 : changed.size(), pieceOf(key, parts));
                  }
                  return solver.unify(result, join(solver, changed));
                }));
  }

  private Node pieceOf(Node key, List<Node> values) {
    List<Node> parts = new ArrayList<>(values);
    Constructor cell = cellOf(values.size() + 1);
    Constructor holder = cell == null ? listForm() : cell;
    parts.add(holder != null && holder.hasKeyLast() ? parts.size() : 0, key);
    if (cell == null) {
      return Lists.item(parts);
    }
    if (cell.parts().size() > parts.size()) {
      parts.add(Entry.restOf(sort, cell), Lists.NIL);
    }
    return Form.of(cell, parts.toArray(Node[]::new));
  }

  /** Returns the constructor of the entries with so many parts, unless they are items of a list. */
  @Nullable Constructor cellOf(int parts) {
    return constructors()
        .filter(it -> it.parts().stream().allMatch(part -> part.item() == null))
        .filter(
            it ->
                IntStream.range(0, it.parts().size())
                        .filter(i -> !Entry.isRest(sort, it, i))
                        .count()
                    == parts)
        .findFirst()
        .orElse(null);
  }

  private Stream<Constructor> constructors() {
    return sort.family().shapes().stream().map(Sort.Shape::constructor);
  }

  @Nullable Constructor listForm() {
    return constructors()
        .filter(it -> it.parts().size() == 1 && it.parts().getFirst().item() != null)
        .findFirst()
        .orElse(null);
  }

  private @Nullable Constructor pairing() {
    return joiner != null
        ? joiner
        : constructors()
            .filter(it -> it.parts().equals(List.of(sort.family(), sort.family())))
            .findFirst()
            .orElse(null);
  }

  private boolean growsLeftwards() {
    return constructors().anyMatch(it -> Entry.restOf(sort, it) > 0);
  }

  /** Returns the entries in written order, each as the cell or the item that holds it. */
  private List<Node> pieces(Solver solver, Node context, List<Unknown> awaited) {
    List<Node> pieces = new ArrayList<>();
    Node empty = sort.empty();
    for (Deque<Object> rest = new ArrayDeque<>(List.of(context)); !rest.isEmpty(); ) {
      solver.spend();
      Object next = rest.pop();
      Node tree = next instanceof Node node ? Unknown.follow(node) : null;
      if (next instanceof Entry later) {
        pieces.add(later.cell());
      } else if (tree instanceof Unknown unknown) {
        awaited.add(unknown);
      } else if (!(tree instanceof Form form) || form.constructor() == Constructor.TUPLE) {
        pieces.add(tree);
      } else if (Lists.isList(form)
          || form.constructor() == listForm()
          || form.constructor() == pairing()) {
        form.children().reversed().forEach(rest::push);
      } else if (Entry.restOf(sort, form.constructor()) == 0) {
        rest.push(new Entry(form, List.of()));
        rest.push(form.part(0));
      } else if (!form.equals(empty)) {
        pieces.add(form);
        int part = Entry.restOf(sort, form.constructor());
        if (part > 0) {
          rest.push(form.part(part));
        }
      }
    }
    return pieces;
  }

  private Node join(Solver solver, List<Node> pieces) {
    solver.effort().meter().allocate(pieces.size());
    Node empty = Objects.requireNonNull(sort.empty());
    Constructor list = listForm();
    Constructor pairing = pairing();
    boolean areChained =
        pieces.stream()
            .allMatch(it -> it instanceof Form cell && Entry.restOf(sort, cell.constructor()) >= 0);
    if (!areChained && list != null) {
      return pieces.size() == 1 && sort.admits(pieces.getFirst())
          ? pieces.getFirst()
          : Form.of(list, Lists.of(pieces));
    }
    Node joined = empty;
    for (Node piece : growsLeftwards() ? pieces.reversed() : pieces) {
      int rest = piece instanceof Form cell ? Entry.restOf(sort, cell.constructor()) : -1;
      if (rest >= 0) {
        Node[] parts = ((Form) piece).opened();
        parts[rest] = joined;
        joined = Form.of(((Form) piece).constructor(), parts);
      } else {
        joined = joined == empty || pairing == null ? piece : Form.of(pairing, joined, piece);
      }
    }
    return joined;
  }
}
