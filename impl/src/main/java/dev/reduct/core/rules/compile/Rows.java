package dev.reduct.core.rules.compile;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.rules.syntax.FieldLists;
import dev.reduct.core.rules.syntax.Sorts;
import dev.reduct.core.rules.syntax.Trees;
import dev.reduct.rules.Solver;
import dev.reduct.rules.Unknown;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf;
import dev.reduct.signature.Leaf.Literal;
import dev.reduct.signature.Lists;
import dev.reduct.signature.Sort;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The primitives for rows and for sets of labels.
 *
 * <p>A set is a list, which may grow at an unknown end. Rules only ever force labels into a set, so
 * its known labels are its least solution. A family such as {@code T_l} is such a list of labels
 * with their members. The {@link FieldLists} of a row stay unknown until its set has an end.
 */
final class Rows {
  /** The known part of a list, and where it may go on. */
  private record Prefix(List<Node> items, @Nullable Unknown rest) {}

  /**
   * The first item of a family may hold many members, so that a wide row is not searched for each.
   */
  private record Index(Map<Node, Node> members) {}

  private record OpenRow(Solver solver, Node fields, Node labels, Node family)
      implements BooleanSupplier {
    @Override
    public boolean getAsBoolean() {
      return row(solver, fields, labels, family);
    }
  }

  private Rows() {}

  /** Requires that {@code fields} has just these labels, each with its member of the family. */
  static boolean row(Solver solver, Node fields, Node labels, Node family) {
    if (Unknown.follow(family) instanceof Form cell
        && cell.part(0) instanceof Form pair
        && Unknown.follow(pair.part(0)) instanceof Unknown key) {
      return solver.watch(() -> row(solver, fields, labels, family), key);
    }
    Prefix known = prefixOf(labels);
    if (!(Unknown.follow(fields) instanceof Unknown unknown)) {
      return withMembers(
          solver,
          fields,
          members -> isExactly(solver, known, members.keySet()) && hasAll(solver, family, members));
    }
    Map<Node, Node> members = new LinkedHashMap<>();
    known.items.forEach(
        label -> members.put(label, memberOf(solver, family, label, unknown.sort())));
    if (known.rest == null) {
      return solver.unify(unknown, FieldLists.of(members));
    }
    List<OpenRow> others = unknown.waiters(OpenRow.class);
    solver.watch(new OpenRow(solver, fields, labels, family), unknown, known.rest);
    return others.stream()
        .allMatch(
            other ->
                hasAll(solver, other.family, members)
                    && known.items.stream().allMatch(it -> include(solver, other.labels, it))
                    && prefixOf(other.labels).items.stream()
                        .allMatch(it -> include(solver, labels, it)));
  }

  /** Requires that {@code fields} has this one, and perhaps others. */
  static boolean hasField(Solver solver, Node fields, Node label, Node member) {
    return row(
        solver,
        fields,
        cons(label, Sorts.LABELS),
        cons(Form.of(Constructor.TUPLE, label, member), Sorts.OPAQUE));
  }

  /** Requires that {@code fields} are these pairs of a label and a member, in any order. */
  static boolean listed(Solver solver, Node fields, List<Node> pairs) {
    if (!(Unknown.follow(fields) instanceof Unknown unknown)) {
      return withMembers(
          solver,
          fields,
          members -> members.size() == pairs.size() && assign(solver, pairs, members));
    }
    Map<Node, Node> members = new LinkedHashMap<>();
    for (Node pair : pairs) {
      Node label = Unknown.follow(((Form) pair).part(0));
      if (label instanceof Unknown awaited) {
        return solver.watch(() -> listed(solver, fields, pairs), unknown, awaited);
      }
      members.put(label, ((Form) pair).part(1));
    }
    return members.size() == pairs.size() && solver.unify(unknown, FieldLists.of(members));
  }

  /** Requires that the family has {@code member} at {@code label}. */
  static boolean at(Solver solver, Node family, Node label, Node member) {
    return once(
        solver,
        label,
        known -> {
          Node found = find(family, known);
          return solver.unify(
              found,
              found instanceof Unknown
                  ? cons(Form.of(Constructor.TUPLE, known, member), Sorts.OPAQUE)
                  : Form.of(Constructor.TUPLE, known, member));
        });
  }

  /** {@code k in L}. */
  static boolean member(Solver solver, Node label, Node labels) {
    if (!(Unknown.follow(label) instanceof Unknown unknown)) {
      return include(solver, labels, Unknown.follow(label));
    }
    Prefix known = prefixOf(labels);
    return known.rest == null
        ? solver.choose(known.items, it -> solver.unify(unknown, it))
        : solver.watch(() -> member(solver, label, labels), unknown);
  }

  /** {@code k not in L}. */
  static boolean notMember(Solver solver, Node label, Node labels) {
    return once(solver, label, known -> forEach(solver, labels, it -> !Leaf.areEqual(it, known)));
  }

  /** {@code L subset K}. */
  static boolean subset(Solver solver, Node smaller, Node larger) {
    return forEach(solver, smaller, it -> include(solver, larger, it));
  }

  /** Gives the labels that come before {@code label}. */
  static boolean before(Solver solver, Node labels, Node label, Node earlier) {
    return once(
        solver,
        label,
        known ->
            solver.unify(
                earlier,
                Lists.of(
                    prefixOf(labels).items.stream()
                        .takeWhile(it -> !Leaf.areEqual(it, known))
                        .toList())));
  }

  static boolean include(Solver solver, Node labels, Node label) {
    Prefix known = prefixOf(labels);
    return known.items.contains(label)
        || (known.rest != null && solver.unify(known.rest, cons(label, Sorts.LABELS)));
  }

  /** Requires {@code property} of a tree, as soon as its root is known. */
  static boolean once(Solver solver, Node tree, Predicate<Node> property) {
    Node known = Unknown.follow(tree);
    return known instanceof Unknown unknown
        ? solver.watch(() -> once(solver, unknown, property), unknown)
        : property.test(known);
  }

  /** A table of the engine may have cut the fields short. */
  private static boolean withMembers(
      Solver solver, Node fields, Predicate<Map<Node, Node>> property) {
    Node rest = Unknown.follow(fields);
    while (rest instanceof Form cell && cell.size() > 0 && cell.part(0) instanceof Form) {
      rest = cell.part(1);
    }
    return rest.equals(Lists.NIL)
        ? property.test(FieldLists.members(Unknown.follow(fields)))
        : solver.giveUp();
  }

  private static boolean forEach(Solver solver, Node labels, Predicate<Node> property) {
    Prefix known = prefixOf(labels);
    return known.items.stream().allMatch(property)
        && (known.rest == null
            || once(solver, known.rest, more -> forEach(solver, more, property)));
  }

  private static boolean isExactly(Solver solver, Prefix known, Set<Node> labels) {
    Set<Node> missing = new LinkedHashSet<>(labels);
    return known.items.stream().allMatch(missing::remove)
        && (known.rest == null
            ? missing.isEmpty()
            : solver.unify(known.rest, Lists.of(List.copyOf(missing))));
  }

  private static boolean hasAll(Solver solver, Node family, Map<Node, Node> members) {
    if (Unknown.follow(family) instanceof Unknown empty) {
      return solver.unify(
          empty, cons(new Literal(Sorts.OPAQUE, new Index(members), null), Sorts.OPAQUE));
    }
    for (Map.Entry<Node, Node> it : members.entrySet()) {
      if (!at(solver, family, it.getKey(), it.getValue())) {
        return false;
      }
    }
    return true;
  }

  private static boolean assign(Solver solver, List<Node> pairs, Map<Node, Node> members) {
    return pairs.isEmpty()
        || solver.choose(
            members.keySet(),
            label -> {
              Map<Node, Node> others = new LinkedHashMap<>(members);
              Node member = Objects.requireNonNull(others.remove(label));
              return solver.unify(pairs.getFirst(), Form.of(Constructor.TUPLE, label, member))
                  && assign(solver, pairs.subList(1, pairs.size()), others);
            });
  }

  private static Node memberOf(Solver solver, Node family, Node label, Sort fields) {
    if (find(family, label) instanceof Form pair) {
      return pair.part(1);
    }
    Node member = new Unknown(Sorts.memberOf(fields));
    at(solver, family, label, member);
    return member;
  }

  /** Returns the pair that has the label, or else the unknown end of the family. */
  private static Node find(Node family, Node label) {
    Node rest = Unknown.follow(family);
    for (; rest instanceof Form cell; rest = Unknown.follow(cell.part(1))) {
      Node member =
          cell.part(0) instanceof Form pair
              ? Leaf.areEqual(label, Unknown.follow(pair.part(0))) ? pair.part(1) : null
              : Trees.datum(cell.part(0), Index.class).members.get(label);
      if (member != null) {
        return Form.of(Constructor.TUPLE, label, member);
      }
    }
    return rest;
  }

  private static Prefix prefixOf(Node list) {
    List<Node> items = new ArrayList<>();
    Node rest = Unknown.follow(list);
    for (; rest instanceof Form cell && cell.size() > 0; rest = Unknown.follow(cell.part(1))) {
      items.add(cell.part(0));
    }
    return new Prefix(items, rest instanceof Unknown end ? end : null);
  }

  private static Node cons(Node item, Sort rest) {
    return Form.of(Constructor.CONS, item, new Unknown(rest));
  }
}
