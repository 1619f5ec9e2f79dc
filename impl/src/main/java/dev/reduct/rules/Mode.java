package dev.reduct.rules;

import dev.reduct.binding.internal.Node;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Form;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The plans of a relation for the calls that want certain arguments back, indexed by the subject.
 */
final class Mode {
  final int outputs;

  /** All plans, with those of circular rules last. */
  final Plan[] all;

  /**
   * The plans for a call that may guess. Subsumption comes first, and reaches the others itself.
   */
  private final Plan @Nullable [] widening;

  private final Plan[] ofVariables;
  private final Plan[][] byConstructor;
  private final int subject;

  Mode(Relation relation, int outputs) {
    this.outputs = outputs;
    this.subject = Relation.has(outputs, relation.subject()) ? -1 : relation.subject();
    this.all =
        relation.rules().stream()
            .map(rule -> new Plan(relation, rule, outputs))
            .sorted(Comparator.comparing(it -> it.isCircular))
            .toArray(Plan[]::new);
    Plan[] circular =
        Stream.of(all)
            .filter(it -> it.isCircular)
            .sorted(Comparator.comparing(it -> !it.isSubsumption))
            .toArray(Plan[]::new);
    this.widening = circular.length > 0 && circular[0].isSubsumption ? circular : null;
    this.ofVariables = fitting(null);
    List<Constructor> roots =
        Stream.of(all).map(this::rootOf).filter(Objects::nonNull).distinct().toList();
    this.byConstructor =
        new Plan[1 + roots.stream().mapToInt(Constructor::number).max().orElse(0)][];
    Arrays.fill(byConstructor, ofVariables);
    roots.forEach(root -> byConstructor[root.number()] = fitting(root));
  }

  private @Nullable Constructor rootOf(Plan plan) {
    return subject < 0 ? null : plan.head[subject].root();
  }

  private Plan[] fitting(@Nullable Constructor root) {
    return Stream.of(all)
        .filter(it -> rootOf(it) == null || rootOf(it) == root)
        .toArray(Plan[]::new);
  }

  boolean widens() {
    return widening != null;
  }

  boolean widensBy(Plan plan) {
    return widening != null && widening[0] == plan;
  }

  Plan[] plansFor(Node[] arguments, boolean mayGuess) {
    if (mayGuess && widening != null) {
      return widening;
    }
    if (subject < 0 || arguments[subject] instanceof Unknown) {
      return all;
    }
    int number =
        arguments[subject] instanceof Form form
            ? form.constructor().number()
            : byConstructor.length;
    return number < byConstructor.length ? byConstructor[number] : ofVariables;
  }
}
