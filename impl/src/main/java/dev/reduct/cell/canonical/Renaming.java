package dev.reduct.cell.canonical;

import dev.reduct.binding.Name;
import dev.reduct.cell.canonical.Form.Kind;
import dev.reduct.stack.Depth;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Replaces the fresh names of a form by numbers, so that two forms become equal just if a
 * one-to-one renaming relates them.
 *
 * <p>That is graph isomorphism, so it goes as nauty does, after dividing the work. Parts that share
 * no name are numbered apart. Of the names that hold the others together, those that {@link
 * Colouring} tells from all others are numbered at once. Only between names that look alike must
 * each choice be tried, and choices that a symmetry relates are tried once.
 */
public final class Renaming {
  private static final Form LONE = Form.leaf(Kind.LONE, null);

  private final Depth depth = new Depth();

  private final Runnable poll;

  private Renaming(Runnable poll) {
    this.poll = poll;
  }

  /**
   * Symmetric names can make this slow, so it calls {@code poll} often, which may throw to stop it.
   */
  public static Form canonical(Form form, Runnable poll) {
    return form.freshNames().isEmpty() ? form : new Renaming(poll).numbered(form, true);
  }

  /**
   * Numbers a form whose fresh names occur nowhere else. Unless {@code thorough}, it tries only the
   * first option of each choice. Equal results then still prove a symmetry, but different results
   * prove nothing.
   */
  private Form numbered(Form form, boolean thorough) {
    Support support = form.support;
    if (support == null || support.freshNames.isEmpty()) {
      return form;
    }
    Form result = support.canonical;
    if (result == null) {
      result = form.kind == Kind.FRESH ? LONE : depth.descend(() -> divided(form, thorough));
      if (thorough) {
        support.canonical = result;
      }
    }
    return result;
  }

  private Form divided(Form form, boolean thorough) {
    Sharing sharing = new Sharing(form.parts);
    if (sharing.names().isEmpty()) {
      return form.withParts(allNumbered(form.parts, thorough));
    }
    if (form.kind == Kind.BAG) {
      Form[] groups = sharing.groups();
      if (groups.length > 1) {
        return Form.bag(allNumbered(groups, thorough));
      }
    }
    return connected(form, sharing.names(), thorough);
  }

  private Form[] allNumbered(Form[] forms, boolean thorough) {
    Form[] results = new Form[forms.length];
    for (int i = 0; i < forms.length; i++) {
      results[i] = numbered(forms[i], thorough);
    }
    return results;
  }

  private Form connected(Form form, List<Name<?>> shared, boolean thorough) {
    if (shared.size() == 1) {
      return labelled(form, shared, thorough);
    }
    List<List<Name<?>>> classes = Colouring.classes(form, shared, poll);
    List<Name<?>> unique =
        classes.stream().filter(alike -> alike.size() == 1).map(List::getFirst).toList();
    if (!unique.isEmpty()) {
      return labelled(form, unique, thorough);
    }
    List<Name<?>> alike = Collections.min(classes, Comparator.comparingInt(List::size));
    return thorough ? leastChoice(form, alike) : labelled(form, alike.subList(0, 1), false);
  }

  private Form leastChoice(Form form, List<Name<?>> alike) {
    Name<?> first = alike.getFirst();
    Form least = labelled(form, List.of(first), true);
    Set<Form> tried = new HashSet<>();
    for (Name<?> name : alike.subList(1, alike.size())) {
      if (maySwap(form, first, name)) {
        continue;
      }
      if (tried.isEmpty()) {
        tried.add(labelled(form, List.of(first), false));
      }
      if (tried.add(labelled(form, List.of(name), false))) {
        Form candidate = labelled(form, List.of(name), true);
        least = candidate.hash < least.hash ? candidate : least;
      }
    }
    return least;
  }

  private boolean maySwap(Form form, Name<?> one, Name<?> other) {
    poll.run();
    Map<Name<?>, Form> swap =
        Map.of(one, Form.leaf(Kind.FRESH, other), other, Form.leaf(Kind.FRESH, one));
    return replaced(form, swap, new IdentityHashMap<>()).equals(form);
  }

  /** Gives {@code names} the next numbers, in order, and numbers the rest. */
  private Form labelled(Form form, List<Name<?>> names, boolean thorough) {
    poll.run();
    int first = Objects.requireNonNull(form.support).labels;
    Map<Name<?>, Form> labels = new HashMap<>();
    for (Name<?> name : names) {
      labels.put(name, Form.leaf(Kind.LABEL, first + labels.size()));
    }
    Form body = replaced(form, labels, new IdentityHashMap<>());
    return Form.node(Kind.SCOPE, first, numbered(body, thorough));
  }

  private static boolean mentionsAny(Form form, Set<Name<?>> names) {
    return form.freshNames().size() <= names.size()
        ? form.freshNames().exists(names::contains)
        : names.stream().anyMatch(form.freshNames()::contains);
  }

  private Form replaced(Form form, Map<Name<?>, Form> replacements, Map<Form, Form> done) {
    if (form.data instanceof Name<?> name) {
      return replacements.getOrDefault(name, form);
    }
    if (!mentionsAny(form, replacements.keySet())) {
      return form;
    }
    Form result = done.get(form);
    if (result == null) {
      Form[] parts = form.parts.clone();
      for (int i = 0; i < parts.length; i++) {
        Form part = parts[i];
        parts[i] = depth.descend(() -> replaced(part, replacements, done));
      }
      result = form.withParts(parts);
      done.put(form, result);
    }
    return result;
  }
}
