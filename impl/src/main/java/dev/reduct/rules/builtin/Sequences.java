package dev.reduct.rules.builtin;

import dev.reduct.binding.internal.Node;
import dev.reduct.rules.Primitive;
import dev.reduct.rules.Solver;
import dev.reduct.rules.Unknown;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf;
import dev.reduct.signature.Leaf.Literal;
import dev.reduct.signature.Lists;
import dev.reduct.signature.Sort;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Operations on list forms. */
public final class Sequences {
  private Sequences() {}

  /** Returns the primitive of a list, an index that starts at {@code first}, and the item there. */
  public static Primitive projection(Sort index, int first) {
    return new Primitive(List.of(0b001), (solver, it) -> project(solver, it[0], first, index, it));
  }

  private static boolean project(
      Solver solver, Node list, long number, Sort index, Node[] arguments) {
    Node rest = Unknown.follow(list);
    Node wanted = Unknown.follow(arguments[1]);
    Node item = Unknown.follow(arguments[2]);
    long at = number;
    for (;
        rest instanceof Form cell && cell.size() > 0;
        rest = Unknown.follow(cell.part(1)), at++) {
      solver.spend();
      Node here = numeral(index, at);
      Node head = Unknown.follow(cell.part(0));
      if (!(wanted instanceof Unknown)) {
        if (wanted.equals(here)) {
          return solver.unify(item, head);
        }
      } else if (!(item instanceof Leaf && head instanceof Leaf) || Leaf.areEqual(item, head)) {
        long next = at + 1;
        return solver.either(
            () -> solver.unify(wanted, here) && solver.unify(item, head),
            () -> project(solver, cell.part(1), next, index, arguments));
      }
    }
    long reached = at;
    return rest instanceof Unknown unknown
        && solver.await(unknown, () -> project(solver, unknown, reached, index, arguments));
  }

  /** Returns the primitive of a list and its length plus {@code offset}. */
  public static Primitive length(Sort number, int offset) {
    return ofItems(
        (solver, items, arguments) ->
            solver.unify(arguments[1], numeral(number, (long) items.size() + offset)));
  }

  /** Returns the primitive of a list and the list of its indices. */
  public static Primitive indices(Sort number, int first) {
    return ofItems(
        (solver, items, arguments) ->
            solver.unify(
                arguments[1],
                Lists.of(
                    IntStream.range(first, first + items.size())
                        .mapToObj(i -> numeral(number, i))
                        .toList())));
  }

  /** Tells whether {@code list} is just a list of {@code item}, whose trees have parts. */
  public static boolean isListOfForms(Sort list, Sort item) {
    List<Sort> parts =
        list.item() != null
            ? List.of(list)
            : list.shapes().stream().flatMap(it -> it.parts().stream()).toList();
    return !item.shapes().isEmpty() && parts.size() == 1 && parts.getFirst().item() == item;
  }

  /** Returns the primitive of an item and a list that has it. */
  static Primitive element() {
    return ofItems(
            (solver, items, arguments) ->
                solver.choose(items, (Node item) -> solver.unify(arguments[1], item)))
        .permuted(2, new int[] {1, 0});
  }

  static Primitive distinct() {
    return ofItems(
        (solver, items, arguments) ->
            solver.whenGround(
                items.toArray(Node[]::new),
                all -> new HashSet<>(List.of(all)).size() == all.length));
  }

  interface OnItems {
    boolean run(Solver solver, List<Node> items, Node[] arguments);
  }

  /** Returns the primitive that waits for all cells of its first argument. */
  static Primitive ofItems(OnItems body) {
    return new Primitive(List.of(0b1), (solver, arguments) -> withItems(solver, arguments, body));
  }

  private static boolean withItems(Solver solver, Node[] arguments, OnItems body) {
    List<Node> items = new ArrayList<>();
    Unknown rest = collect(arguments[0], items);
    return rest == null
        ? body.run(solver, items, arguments)
        : solver.await(rest, () -> withItems(solver, arguments, body));
  }

  /**
   * Adds the items of a list, or of a form that is just a list, and returns the unknown that hides
   * more.
   */
  private static @Nullable Unknown collect(Node list, List<Node> items) {
    Node rest = Unknown.follow(list);
    while (rest instanceof Form cell && cell.size() > 0) {
      if (cell.constructor() == Constructor.CONS) {
        items.add(cell.part(0));
      }
      rest = Unknown.follow(cell.part(cell.size() - 1));
    }
    return rest instanceof Unknown unknown ? unknown : null;
  }

  /** Requires that two lists, or two forms of one list each, have the same items. */
  static boolean permutation(Solver solver, Node one, Node other) {
    List<Unknown> awaited = new ArrayList<>();
    for (Node known : List.of(one, other)) {
      Node tree = Unknown.follow(known);
      Node partner = known == one ? other : one;
      if (tree instanceof Form form && !Lists.isList(form)) {
        Sort list = form.size() == 1 ? form.constructor().parts().getFirst() : null;
        Unknown items = list == null || list.item() == null ? null : new Unknown(list);
        return items != null
            && solver.unify(partner, Form.of(form.constructor(), items))
            && permutation(solver, form.part(0), items);
      }
      List<Node> items = new ArrayList<>();
      Unknown rest = collect(tree, items);
      if (rest == null) {
        return !(tree instanceof Leaf) && arrange(solver, items, partner);
      }
      awaited.add(rest);
    }
    return solver.await(awaited, () -> permutation(solver, one, other));
  }

  private static boolean arrange(Solver solver, List<Node> items, Node list) {
    Node cell = Unknown.follow(list);
    if (items.isEmpty() || (cell instanceof Form form && form.size() == 0)) {
      return items.isEmpty() && solver.unify(cell, Lists.NIL);
    }
    Node tail =
        cell instanceof Unknown unknown ? new Unknown(unknown.sort()) : ((Form) cell).part(1);
    return solver.choose(
        IntStream.range(0, items.size()).boxed().toList(),
        (Integer taken) -> {
          List<Node> others = new ArrayList<>(items);
          Node head = others.remove(taken.intValue());
          return solver.push(() -> arrange(solver, others, tail))
              && solver.unify(cell, Form.of(Constructor.CONS, head, tail));
        });
  }

  private static Node numeral(Sort sort, long value) {
    return new Literal(Arithmetic.numbersOf(sort), BigInteger.valueOf(value), null);
  }
}
