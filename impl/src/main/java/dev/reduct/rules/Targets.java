package dev.reduct.rules;

import dev.reduct.signature.Constructor;
import dev.reduct.signature.Form;
import dev.reduct.signature.Sort;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The patterns that some rules look for, such as the left sides of steps. Typing rules alone would
 * seldom write {@code fst (v1, v2)}, so a generator starts some subjects as one of these.
 */
final class Targets {
  record Target(Rule rule, Pattern pattern) {}

  private final Set<Relation> relations = new LinkedHashSet<>();
  private final Map<Relation, List<Target>> byJudgment = new HashMap<>();

  /** Makes the targets of these relations, and of all that they ask. */
  Targets(List<Relation> roots) {
    relations.addAll(roots);
    for (Deque<Relation> rest = new ArrayDeque<>(relations); !rest.isEmpty(); ) {
      rest.pop().rules().stream()
          .flatMap(it -> it.premises().stream())
          .map(Premise::relation)
          .filter(relations::add)
          .forEach(rest::add);
    }
  }

  /**
   * Returns the patterns, in the rules of others, that the subject of {@code judgment} may have.
   */
  List<Target> of(Relation judgment) {
    return byJudgment.computeIfAbsent(judgment, this::find);
  }

  private List<Target> find(Relation judgment) {
    Sort sort = judgment.sorts().get(judgment.subject());
    List<Target> found = new ArrayList<>();
    for (Relation other : relations) {
      for (Rule rule : other == judgment ? List.<Rule>of() : other.rules()) {
        rule.head().subList(0, other.subject() + 1).forEach(it -> collect(rule, it, sort, found));
        // This is where `E[l]` keeps its `l`.
        rule.premises().stream()
            .filter(it -> it.isDerived() && it.relation().kind() == Relation.Kind.TRAVERSAL)
            .filter(it -> rule.head().indexOf(it.arguments().getLast()) <= other.subject())
            .flatMap(it -> it.arguments().stream())
            .forEach(it -> collect(rule, it, sort, found));
      }
    }
    return found;
  }

  private static void collect(Rule rule, Pattern pattern, Sort sort, List<Target> found) {
    Constructor root = pattern.root();
    if (root != null && !sort.shapesOf(root).isEmpty()) {
      if (looksInside(pattern)) {
        found.add(new Target(rule, pattern));
      }
    } else if (pattern instanceof Pattern.Apply form) {
      Stream.of(form.parts()).forEach(it -> collect(rule, it, sort, found));
    }
  }

  private static boolean looksInside(Pattern pattern) {
    return pattern instanceof Pattern.Constant(Form form)
        ? form.size() > 0
        : pattern
            .subpatterns()
            .skip(1)
            .anyMatch(it -> !(it instanceof Pattern.Variable variable) || variable.isTested());
  }
}
