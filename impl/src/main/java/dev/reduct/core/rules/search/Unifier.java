package dev.reduct.core.rules.search;

import dev.reduct.core.rules.tree.Atom;
import dev.reduct.core.rules.tree.Head;
import dev.reduct.core.rules.tree.Hole;
import dev.reduct.core.rules.tree.Labels;
import dev.reduct.core.rules.tree.Node;
import dev.reduct.core.rules.tree.Row;
import dev.reduct.core.rules.tree.Sort;
import dev.reduct.core.rules.tree.Tree;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Equality, substitution and freshness on trees with holes. What cannot be settled yet waits for a
 * hole to be filled.
 */
final class Unifier {
  private record Replacements(Tree variable, Tree replacement, @Nullable Replacements others) {}

  private final Search search;

  Unifier(Search search) {
    this.search = search;
  }

  /** Makes the two equal up to bound names and the order of labels. */
  boolean unify(Tree left, Tree right) {
    search.spend();
    Tree a = left.resolved();
    Tree b = right.resolved();
    if (a == b) {
      return true;
    }
    if (a instanceof Unknown unknown
        && (unknown.sort().head() == null || !(b instanceof Unknown))) {
      return fill(unknown, b);
    }
    if (b instanceof Unknown unknown) {
      return fill(unknown, a);
    }
    return a.head() == b.head() && search.descend(() -> parts(a, b));
  }

  private boolean parts(Tree a, Tree b) {
    if (a instanceof Row p && b instanceof Row q) {
      return search.forEach(q.labels(), label -> search.include(p.labels(), label))
          && search.forEach(
              p.labels(),
              label ->
                  search.include(q.labels(), label) && unify(member(p, label), member(q, label)));
    }
    return a instanceof Node p
        && b instanceof Node q
        && (a.head() == Head.BIND ? binders(p, q) : nodes(p, q));
  }

  /** Returns a row with a hole for each label that the set has or gets. */
  Row row(Head head, Labels labels) {
    Row row = new Row(head, labels, new LinkedHashMap<>());
    search.forEach(labels, label -> member(row, label) != null);
    return row;
  }

  /** Returns the row that has {@code member} of each label that the set has or gets. */
  Row row(Head head, Labels labels, Function<String, Tree> member) {
    if (labels.isOpen()) {
      Row row = row(head, labels);
      search.push(
          () -> search.forEach(labels, label -> unify(member(row, label), member.apply(label))));
      return row;
    }
    Map<String, Tree> members = new LinkedHashMap<>();
    labels.known().forEach(label -> members.put(label, member.apply(label)));
    return new Row(head, labels, members);
  }

  /** Returns the part at {@code label}, which is among the row's labels. */
  Tree member(Row row, String label) {
    Tree member = row.members().get(label);
    if (member == null) {
      member = search.unknown(row.head().isType() ? Sort.TYPE : Sort.TERM);
      search.put(row.members(), label, member);
    }
    return member;
  }

  /** Returns a hole that will hold {@code result}, once {@code awaited} is filled. */
  Tree later(Unknown awaited, Sort sort, Supplier<Tree> result) {
    Unknown hole = search.unknown(sort);
    whenKnown(awaited, () -> unify(hole, result.get()));
    return hole;
  }

  /**
   * Runs {@code goal} once the tree is not a hole. Filling it with another hole does not count, or
   * two holes could wake each other for ever.
   */
  private boolean whenKnown(Tree awaited, Goal goal) {
    return awaited.resolved() instanceof Unknown unknown
        ? search.whenFilled(unknown, () -> whenKnown(unknown, goal))
        : goal.run();
  }

  /** Returns {@code [variable := replacement] body}. */
  Tree substitute(Tree variable, Tree replacement, Tree body) {
    if (variable.resolved() instanceof Unknown unknown) {
      Tree inner = body.resolved();
      boolean isType = inner instanceof Unknown it ? isType(it) : inner.head().isType();
      return later(
          unknown, isType ? Sort.TYPE : Sort.TERM, () -> substitute(variable, replacement, body));
    }
    return replace(body, new Replacements(variable.resolved(), replacement, null));
  }

  /** Requires that {@code variable} is not free in {@code tree}. */
  boolean notFree(Tree variable, Tree tree) {
    search.spend();
    if (variable.resolved() instanceof Unknown unknown) {
      return search.whenFilled(unknown, () -> notFree(variable, tree));
    }
    return switch (tree.resolved()) {
      case Hole hole -> search.whenFilled((Unknown) hole, () -> notFree(variable, tree));
      case Atom atom -> atom != variable.resolved();
      case Row row -> everyPart(row, part -> notFree(variable, part));
      case Node node when node.head() == Head.BIND ->
          node.part(0) == variable.resolved()
              || search.descend(() -> notFree(variable, node.part(1)));
      case Node node -> everyPart(node, part -> notFree(variable, part));
    };
  }

  /** Requires that {@code tree} is a value, if it is a term. */
  boolean isValue(Tree tree) {
    Tree it = tree.resolved();
    if (it instanceof Unknown unknown) {
      return search.whenFilled(unknown, () -> isValue(tree));
    }
    if (!it.head().isTerm() || it.head().isAlwaysValue()) {
      return true;
    }
    return it.head().isData() && everyPart(it, this::isValue);
  }

  /** Requires {@code property} of each part that the tree has or gets. */
  private boolean everyPart(Tree tree, Predicate<Tree> property) {
    return search.descend(
        () ->
            tree instanceof Row row
                ? search.forEach(row.labels(), label -> property.test(member(row, label)))
                : all(tree.parts(), property));
  }

  private static boolean all(List<Tree> trees, Predicate<Tree> property) {
    for (Tree tree : trees) {
      if (!property.test(tree)) {
        return false;
      }
    }
    return true;
  }

  /** Returns a copy that outlives the search: it has no holes, and no two binders share an atom. */
  Tree snapshot(Tree tree) {
    return copy(tree, null);
  }

  private Tree copy(Tree tree, @Nullable Replacements renamed) {
    search.spend();
    return search.descend(() -> copyForm(tree, renamed));
  }

  private Tree copyForm(Tree tree, @Nullable Replacements renamed) {
    return switch (tree.resolved()) {
      case Hole hole -> throw new OutOfDepth();
      case Atom atom -> replaced(atom, renamed);
      case Row row -> row.map(member -> copy(member, renamed));
      case Node node when node.head() == Head.BIND && node.part(0) instanceof Atom name -> {
        Atom fresh = name.renamed();
        yield Node.of(Head.BIND, fresh, copy(node.part(1), new Replacements(name, fresh, renamed)));
      }
      case Node node -> node.map(part -> copy(part, renamed));
    };
  }

  private Tree replace(Tree tree, Replacements replacements) {
    search.spend();
    return search.descend(() -> replaceInForm(tree, replacements));
  }

  private Tree replaceInForm(Tree tree, Replacements replacements) {
    return switch (tree.resolved()) {
      case Hole hole -> replaceLater((Unknown) hole, replacements);
      case Atom atom -> replaced(atom, replacements);
      case Row row ->
          row(row.head(), row.labels(), label -> replace(member(row, label), replacements));
      case Node node when node.head() == Head.BIND -> {
        Atom name = named(node.part(0));
        Atom fresh = name.renamed();
        keepFresh(fresh, node.part(1));
        for (Replacements it = replacements; it != null; it = it.others) {
          keepFresh(fresh, it.replacement);
        }
        yield Node.of(
            Head.BIND, fresh, replace(node.part(1), new Replacements(name, fresh, replacements)));
      }
      case Node node -> node.map(part -> replace(part, replacements));
    };
  }

  /**
   * Requires that {@code name} is not free in {@code outside}, since its binder would capture it.
   */
  private void keepFresh(Atom name, Tree outside) {
    if (!outside.resolved().isGround()) {
      search.push(() -> notFree(name, outside));
    }
  }

  private Tree replaceLater(Unknown unknown, Replacements replacements) {
    Tree result =
        later(
            unknown, isType(unknown) ? Sort.TYPE : Sort.TERM, () -> replace(unknown, replacements));
    if (unknown.sort() == Sort.TYPE) {
      for (Replacements it = replacements; it != null; it = it.others) {
        if (it.variable.head() == Head.TYPE_VAR) {
          search.append(unknown.hints, it.variable);
        }
      }
      search.append(unknown.hints, result);
    }
    return result;
  }

  /** Returns the atom that a binder binds. If it has none yet, any new one will do. */
  Atom named(Tree name) {
    if (name.resolved() instanceof Unknown unknown) {
      fill(
          unknown,
          unknown.sort() == Sort.VARIABLE
              ? Atom.fresh(Head.VAR, "x")
              : Atom.fresh(Head.TYPE_VAR, "X"));
    }
    return (Atom) name.resolved();
  }

  private static Tree replaced(Atom atom, @Nullable Replacements replacements) {
    for (Replacements it = replacements; it != null; it = it.others) {
      if (it.variable == atom) {
        return it.replacement;
      }
    }
    return atom;
  }

  private static boolean isType(Unknown unknown) {
    return unknown.sort() == Sort.TYPE || unknown.sort() == Sort.TYPE_VARIABLE;
  }

  private boolean nodes(Node p, Node q) {
    if (!Objects.equals(p.payload(), q.payload()) || p.parts().size() != q.parts().size()) {
      return false;
    }
    for (int i = 0; i < p.parts().size(); i++) {
      if (!unify(p.part(i), q.part(i))) {
        return false;
      }
    }
    return true;
  }

  private boolean binders(Node p, Node q) {
    if (p.part(0) == q.part(0) || p.part(0) instanceof Unknown || q.part(0) instanceof Unknown) {
      return nodes(p, q);
    }
    // Each body is the other one renamed. Link them both ways, unless one has no holes.
    return (q.isGround() || renames(p, q)) && ((p.isGround() && !q.isGround()) || renames(q, p));
  }

  private boolean renames(Node from, Node to) {
    return notFree(to.part(0), from.part(1))
        && unify(substitute(from.part(0), to.part(0), from.part(1)), to.part(1));
  }

  private boolean fill(Unknown unknown, Tree content) {
    Head wanted = unknown.sort().head();
    Head found = content instanceof Unknown other ? other.sort().head() : content.head();
    if ((wanted != null && wanted != found) || occurs(unknown, content)) {
      return false;
    }
    if (content instanceof Unknown other) {
      unknown.hints.forEach(hint -> search.append(other.hints, hint));
      unknown.variables.forEach(variable -> search.append(other.variables, variable));
    }
    unknown.fill(content);
    search.onUndo(() -> unknown.fill(null));
    return search.pushAll(unknown.waiting);
  }

  private boolean occurs(Unknown unknown, Tree tree) {
    Tree it = tree.resolved();
    if (it == unknown || it.isGround()) {
      return it == unknown;
    }
    search.spend();
    return !search.descend(() -> all(it.parts(), part -> !occurs(unknown, part)));
  }
}
