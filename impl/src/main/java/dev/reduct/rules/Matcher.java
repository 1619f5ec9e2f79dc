package dev.reduct.rules;

import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.FreeNames;
import dev.reduct.binding.internal.Node;
import dev.reduct.rules.Pattern.Apply;
import dev.reduct.rules.Pattern.Constant;
import dev.reduct.rules.Pattern.Variable;
import dev.reduct.signature.Binding;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf;
import dev.reduct.signature.Leaf.Blank;
import dev.reduct.signature.Leaf.Var;
import dev.reduct.signature.Sort;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Matches patterns and builds trees from them. The slots hold what a rule's variables stand for.
 */
final class Matcher {
  private final Solver solver;

  Matcher(Solver solver) {
    this.solver = solver;
  }

  /** Tells, at no cost in memory, whether the conclusion of {@code plan} could match. */
  boolean fits(Plan plan, Node[] arguments) {
    for (int input : plan.inputs) {
      if (!fits(plan.head[input], arguments[input])) {
        return false;
      }
    }
    return true;
  }

  boolean fits(Pattern pattern, Node node) {
    if (pattern instanceof Variable variable) {
      return !variable.isTested()
          || node.mayHoldPlaceholder()
          || solver.effort.membership.holds(variable.sort(), node);
    }
    Node tree = Unknown.follow(node);
    if (!(tree instanceof Form form)) {
      return tree instanceof Unknown
          || (pattern instanceof Constant(Node leaf) && Leaf.areEqual(leaf, tree));
    }
    if (!(pattern instanceof Apply apply)) {
      return pattern.root() == form.constructor();
    }
    if (apply.constructor() != form.constructor() || apply.parts().length != form.size()) {
      return false;
    }
    for (int i = 0; i < form.size(); i++) {
      Node part = form.part(i);
      boolean isHidden =
          part instanceof BinderNode<?, ?>
              || part instanceof Blank
              || (form.constructor().binding() != null
                  && !(apply.parts()[i] instanceof Variable)
                  && form.constructor().binding().isSite(i));
      if (!isHidden && !fits(apply.parts()[i], part)) {
        return false;
      }
    }
    return true;
  }

  boolean match(Pattern pattern, Node node, @Nullable Node[] slots) {
    Node tree = Unknown.follow(node);
    if (pattern instanceof Variable variable) {
      Node known = slots[variable.slot()];
      if (known == null) {
        slots[variable.slot()] = tree;
      } else if (!solver.unify(Opening.force(known), tree)) {
        return false;
      }
      return !variable.isTested() || solver.sorting.require(variable.sort(), tree);
    }
    if (!(pattern instanceof Apply apply) || tree instanceof Unknown) {
      return solver.unify(build(pattern, slots), tree);
    }
    if (!(tree instanceof Form form)
        || form.constructor() != apply.constructor()
        || form.size() != apply.parts().length) {
      return false;
    }
    Binding binding = form.constructor().binding();
    if (binding != null) {
      return (binding.isSimple() && form.isClosedBinder())
          ? matchSimple(apply, form, binding, slots)
          : matchBinder(apply, form, binding, slots);
    }
    for (int i = 0; i < form.size(); i++) {
      if (!match(apply.parts()[i], form.part(i), slots)) {
        return false;
      }
    }
    return true;
  }

  private boolean matchSimple(Apply pattern, Form form, Binding binding, @Nullable Node[] slots) {
    Pattern[] parts = pattern.parts();
    for (int i = 0; i < parts.length; i++) {
      Node part = form.part(i);
      if (binding.isBody(i)) {
        int site = binding.siteOver(i);
        Var name = nameFor(parts[site], (Blank) form.part(site), part, slots);
        if (name == null) {
          return false;
        }
        if (parts[i] instanceof Variable body && !body.isTested() && slots[body.slot()] == null) {
          slots[body.slot()] = new Opening(part, name);
        } else if (!match(parts[i], Binding.open(part, name), slots)) {
          return false;
        }
      } else if (!(part instanceof Blank) && !match(parts[i], part, slots)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns a new name to open a binder with, or the one that the rule has if that captures
   * nothing.
   */
  private @Nullable Var nameFor(Pattern pattern, Blank blank, Node binder, @Nullable Node[] slots) {
    if (pattern instanceof Variable variable && slots[variable.slot()] == null) {
      Var fresh = blank.freshVariable();
      slots[variable.slot()] = fresh;
      return fresh;
    }
    Node given = Unknown.follow(build(pattern, slots));
    if (given instanceof Unknown unknown) {
      Var fresh = blank.freshVariable();
      solver.fill(unknown, fresh);
      return fresh;
    }
    return given instanceof Var name && !FreeNames.contains(binder, name.name()) ? name : null;
  }

  private boolean matchBinder(Apply pattern, Form form, Binding binding, @Nullable Node[] slots) {
    Pattern[] parts = pattern.parts();
    for (int i = 0; i < parts.length; i++) {
      if (binding.isSite(i) && parts[i].variables().anyMatch(it -> slots[it.slot()] != null)) {
        return solver.unify(build(pattern, slots), form);
      }
    }
    Node[] opened = form.opened();
    return IntStream.range(0, parts.length).allMatch(i -> match(parts[i], opened[i], slots));
  }

  Node build(Pattern pattern, @Nullable Node[] slots) {
    if (pattern instanceof Variable variable) {
      Node known = slots[variable.slot()];
      return known != null ? Unknown.follow(Opening.force(known)) : guess(variable, slots);
    }
    if (!(pattern instanceof Apply apply)) {
      return ((Constant) pattern).tree();
    }
    Binding binding = apply.constructor().binding();
    Node reused =
        binding != null && binding.isSimple() ? reuseBinders(apply, binding, slots) : null;
    if (reused != null) {
      return reused;
    }
    Node[] parts = new Node[apply.parts().length];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = build(apply.parts()[i], slots);
    }
    return binding == null
        ? Form.closed(apply.constructor(), parts)
        : bind(apply.constructor(), binding, parts);
  }

  private Node guess(Variable variable, @Nullable Node[] slots) {
    Unknown unknown = new Unknown(variable.sort());
    slots[variable.slot()] = unknown;
    // A later occurrence that is only built would not test it.
    if (variable.isTested() || variable.sort() != variable.sort().family()) {
      solver.sorting.require(variable.sort(), unknown);
    }
    return unknown;
  }

  /** Returns the form with the very binders that were matched, if the rule only puts them back. */
  private @Nullable Node reuseBinders(Apply pattern, Binding binding, @Nullable Node[] slots) {
    Pattern[] patterns = pattern.parts();
    Node[] parts = new Node[patterns.length];
    for (int i = 0; i < parts.length; i++) {
      if (binding.isBody(i)) {
        int site = binding.siteOver(i);
        if (!(patterns[i] instanceof Variable body
            && slots[body.slot()] instanceof Opening opening
            && patterns[site] instanceof Variable name
            && slots[name.slot()] == opening.variable)) {
          return null;
        }
        parts[i] = opening.binder;
        parts[site] = Binding.blank(opening.variable);
      }
    }
    for (int i = 0; i < parts.length; i++) {
      if (parts[i] == null) {
        parts[i] = build(patterns[i], slots);
        if (parts[i].mayHoldPlaceholder()) {
          return null;
        }
      }
    }
    return Form.closed(pattern.constructor(), parts);
  }

  /** If nothing has said which name a binder has, any new one will do. */
  private Node bind(Constructor constructor, Binding binding, Node[] parts) {
    if (Stream.of(parts).anyMatch(Node::mayHoldPlaceholder)) {
      Arrays.setAll(parts, i -> solver.resolve(parts[i]));
      for (Node occurrence : binding.occurrences(parts)) {
        if (Unknown.follow(occurrence) instanceof Unknown name) {
          Sort sort = namesOf(constructor, binding, name.sort);
          if (sort.item() == null) {
            solver.fill(name, Var.fresh(sort, sort.stem()));
          }
        }
      }
      Arrays.setAll(parts, i -> solver.resolve(parts[i]));
    }
    return Form.of(constructor, parts);
  }

  /** The unknown at a site may have been made for a wider place, such as that of any term. */
  private static Sort namesOf(Constructor constructor, Binding binding, Sort wider) {
    if (wider.leaves() == Sort.Leaves.NAMES) {
      return wider;
    }
    return IntStream.range(0, constructor.parts().size())
        .filter(binding::isSite)
        .mapToObj(constructor.parts()::get)
        .flatMap(it -> it.reachable().stream())
        .filter(it -> it.leaves() == Sort.Leaves.NAMES && wider.includes(it))
        .findFirst()
        .orElse(wider);
  }
}
