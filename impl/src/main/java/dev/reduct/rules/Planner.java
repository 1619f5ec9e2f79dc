package dev.reduct.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Orders the premises of a rule. They keep their written order unless one needs what a later one
 * gives. A derived premise runs as soon as it takes something apart, and as late as it can if it
 * builds something.
 */
final class Planner {
  private final Relation own;
  private final Rule rule;
  private final BitSet known = new BitSet();
  private final List<Premise> left;
  private final List<Plan.Step> steps = new ArrayList<>();

  Planner(Relation own, Rule rule, int[] inputs) {
    this.own = own;
    this.rule = rule;
    this.left = new ArrayList<>(rule.premises());
    IntStream.of(inputs).forEach(i -> known.or(rule.head().get(i).slots()));
  }

  List<Plan.Step> steps() {
    if (rule.isSubsumption(own)) {
      schedule(rule.recursions(own).getFirst());
    }
    while (!left.isEmpty()) {
      Premise next = next();
      if (!next.isDerived() || !isReady(next, known)) {
        supply(next);
      }
      schedule(next);
    }
    return steps;
  }

  private Premise next() {
    BitSet derivable = (BitSet) known.clone();
    buildable(null).forEach(it -> derivable.or(it.slots()));
    List<Predicate<Premise>> preferences =
        List.of(
            it ->
                it.isDerived()
                    && isReady(it, known)
                    && takesApart(it)
                    && it.relation().lack() == null,
            it -> isWritten(it) && isReady(it, derivable),
            it -> isWritten(it) && hasSubject(it, derivable),
            it ->
                isWritten(it) && it.relation().primitive() == null && it.relation().lack() == null,
            this::isWritten,
            it -> isReady(it, known));
    return preferences.stream()
        .flatMap(it -> left.stream().filter(it))
        .findFirst()
        .orElse(left.getFirst());
  }

  /** The step of a congruence comes after its side conditions, so that a run can stay inside. */
  private boolean isWritten(Premise premise) {
    return !premise.isDerived()
        && (!premise.equals(rule.congruence())
            || left.stream().allMatch(it -> it.isDerived() || it.equals(premise)));
  }

  private boolean takesApart(Premise derived) {
    return covers(known, derived.arguments().getLast().slots());
  }

  private static boolean isReady(Premise premise, BitSet slots) {
    return premise.relation().modes().stream().anyMatch(mode -> covers(slots, premise.slots(mode)));
  }

  private static boolean hasSubject(Premise premise, BitSet slots) {
    Relation relation = premise.relation();
    return relation.kind() == Relation.Kind.JUDGMENT
        && relation.subject() >= 0
        && covers(slots, premise.slots(1 << relation.subject()));
  }

  private static boolean covers(BitSet slots, BitSet wanted) {
    return wanted.stream().allMatch(slots::get);
  }

  /** Returns the derived premises that could run now, each after those that it needs. */
  private List<Premise> buildable(@Nullable Premise except) {
    List<Premise> order = new ArrayList<>();
    BitSet slots = (BitSet) known.clone();
    for (int before = -1; before < order.size(); ) {
      before = order.size();
      for (Premise premise : left) {
        if (premise.isDerived()
            && !premise.equals(except)
            && !order.contains(premise)
            && isReady(premise, slots)) {
          order.add(premise);
          slots.or(premise.slots());
        }
      }
    }
    return order;
  }

  /** Schedules the derived premises that build arguments of {@code consumer}. */
  private void supply(Premise consumer) {
    BitSet wanted = consumer.slots();
    wanted.andNot(known);
    List<Premise> needed = new ArrayList<>();
    for (Premise premise : buildable(consumer).reversed()) {
      if (premise.arguments().getLast().slots().intersects(wanted)) {
        needed.addFirst(premise);
        wanted.or(premise.slots());
        wanted.andNot(known);
      }
    }
    needed.forEach(this::schedule);
  }

  private void schedule(Premise premise) {
    int outputs = 0;
    for (int i = 0; i < premise.arguments().size(); i++) {
      outputs |= isOutput(premise, i) ? 1 << i : 0;
    }
    steps.add(new Plan.Step(rule, premise, outputs, shrinks(premise)));
    known.or(premise.slots());
    left.remove(premise);
  }

  /**
   * A pattern with unknown parts guides a search. Where there is none, it is matched afterwards.
   */
  private boolean isOutput(Premise premise, int position) {
    Relation callee = premise.relation();
    Pattern argument = premise.arguments().get(position);
    if (callee.kind() == Relation.Kind.FUNCTION && callee.primitive() == null) {
      return position == premise.arguments().size() - 1;
    }
    boolean isDirected =
        callee.kind() == Relation.Kind.JUDGMENT
            && !callee.isCircular()
            && Relation.has(callee.results(), position);
    return !covers(known, argument.slots()) && (argument instanceof Pattern.Variable || isDirected);
  }

  private boolean shrinks(Premise premise) {
    Relation callee = premise.relation();
    if (callee.kind() == Relation.Kind.TRAVERSAL || premise.equals(rule.congruence())) {
      return true;
    }
    if (callee.subject() < 0) {
      return false;
    }
    Pattern subject = premise.arguments().get(callee.subject());
    return own.subject() < 0
        ? rule.head().stream().anyMatch(it -> Rule.isInside(subject, it))
        : Rule.isInside(subject, rule.head().get(own.subject()));
  }
}
