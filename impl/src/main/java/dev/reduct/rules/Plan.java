package dev.reduct.rules;

import dev.reduct.signature.Binding;
import dev.reduct.signature.Sort;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How one rule runs in one mode. */
final class Plan {
  /** One premise, and which of its arguments are matched after the call instead of passed to it. */
  static final class Step {
    final Premise premise;
    final Relation relation;
    final Pattern[] arguments;
    final int outputs;
    final int index;

    /** Whether a ground call is on a smaller subject, and so cannot be the start of a loop. */
    final boolean shrinks;

    final boolean isCongruence;

    /** A cache. A mode is immutable, so a race only repeats a lookup. */
    private @Nullable Mode mode;

    Step(Rule rule, Premise premise, int outputs, boolean shrinks) {
      this.premise = premise;
      this.relation = premise.relation();
      this.arguments = premise.arguments().toArray(Pattern[]::new);
      this.outputs = outputs;
      this.index = rule.premises().indexOf(premise);
      this.shrinks = shrinks;
      this.isCongruence = premise.equals(rule.congruence());
    }

    Mode mode(int wanted) {
      Mode known = mode;
      if (known == null || known.outputs != wanted) {
        known = relation.mode(wanted);
        mode = known;
      }
      return known;
    }
  }

  /** A bound name of the conclusion, and an argument whose unknowns must not come to hold it. */
  record Eigenvariable(int slot, int argument) {}

  final Rule rule;
  final Pattern[] head;
  final int[] inputs;
  final Step[] steps;
  final Eigenvariable[] eigenvariables;
  final boolean isCircular;
  final boolean isSubsumption;
  final boolean isIdempotent;

  /** How many premises may have to be made up in turn, when the rule runs backwards. */
  final int branches;

  /**
   * The part of the subject in which this congruence takes its step, if that is a direct one; or
   * else -1.
   */
  final int hole;

  /** Whether a step that this rule concludes goes by its name, and not by that of a premise. */
  final boolean namesStep;

  Plan(Relation own, Rule rule, int outputs) {
    this.rule = rule;
    this.head = rule.head().toArray(Pattern[]::new);
    this.inputs =
        IntStream.range(0, head.length)
            .filter(i -> !Relation.has(outputs, i))
            .boxed()
            .sorted(Comparator.comparing(i -> binds(head[i])))
            .mapToInt(i -> i)
            .toArray();
    this.isCircular = rule.isCircular(own);
    this.isSubsumption = rule.isSubsumption(own);
    this.isIdempotent = rule.isIdempotent(own);
    this.branches = (int) rule.premises().stream().filter(it -> branches(own, it)).count();
    this.hole = holeOf(own);
    this.steps = new Planner(own, rule, inputs).steps().toArray(Step[]::new);
    this.eigenvariables = eigenvariables(own).toArray(Eigenvariable[]::new);
    this.namesStep = own.isStep() && rule.congruence() == null && rule.passedOn(own) == null;
  }

  private static boolean branches(Relation own, Premise premise) {
    Relation callee = premise.relation();
    return callee.kind() == Relation.Kind.TRAVERSAL
        ? !premise.isDerived() || callee == own
        : callee.kind() == Relation.Kind.JUDGMENT && own.mayRecurThrough(callee);
  }

  private int holeOf(Relation own) {
    Premise step = rule.congruence();
    return step != null && head[own.subject()] instanceof Pattern.Apply form
        ? List.of(form.parts()).indexOf(step.arguments().get(own.subject()))
        : -1;
  }

  /** Such a pattern is matched last, since another argument may say which name it has. */
  private static boolean binds(Pattern pattern) {
    return pattern
        .subpatterns()
        .anyMatch(it -> it instanceof Pattern.Apply form && form.constructor().binding() != null);
  }

  private List<Eigenvariable> eigenvariables(Relation own) {
    List<Eigenvariable> found = new ArrayList<>();
    for (int input : inputs) {
      for (Pattern pattern : head[input].subpatterns().toList()) {
        Binding binding = pattern instanceof Pattern.Apply it ? it.constructor().binding() : null;
        Pattern[] parts = pattern instanceof Pattern.Apply it ? it.parts() : head;
        for (int part = 0; binding != null && part < parts.length; part++) {
          if (binding.isSite(part) && parts[part] instanceof Pattern.Variable name) {
            IntStream.of(inputs)
                .filter(it -> own.isContext(it) && mayMention(own.sorts().get(it), name.sort()))
                .forEach(it -> found.add(new Eigenvariable(name.slot(), it)));
          }
        }
      }
    }
    return found;
  }

  /** Tells whether such a name may occur in what the entries of a context say of their keys. */
  private static boolean mayMention(Sort context, Sort name) {
    return name.leaves() == Sort.Leaves.NAMES
        && context.reachable().stream().anyMatch(it -> it != name && it.includes(name));
  }
}
