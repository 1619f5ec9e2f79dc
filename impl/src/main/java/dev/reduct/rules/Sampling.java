package dev.reduct.rules;

import dev.reduct.binding.internal.Node;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Sort;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Generates a random solution. Each goal has some room, which its premises share. With room it
 * favours the rules that branch, and without it those that end soon.
 */
final class Sampling extends Generation {
  /** A type may need a few more rules than there is room for. */
  private static final int MOST_OVERDRAFT = 5;

  /** The odds of a way, for each branch that it has no room for. */
  private static final double CROWDED = 0.02;

  /** A rule that builds its result, unlike one that may give any, leads to smaller goals. */
  private static final double INTRODUCTION = 12;

  /** A premise of an axiom mostly finds a variable, and terms that use theirs show more. */
  private static final double VARIABLE = 4;

  private static final double SUBSUMPTION = 2;
  private static final double CIRCULAR = 0.3;
  private static final double NEGLECTED = 0.03;

  /** {@code succ (succ (succ t))} shows little that {@code succ t} does not. */
  private static final double REPEATED = 0.3;

  final SplittableRandom dice;
  private final int size;
  private final ToDoubleFunction<Rule> weights;

  /** How often a subject starts as the pattern of another judgment's rule. */
  private final double aim;

  /**
   * The share of the rules and constructors that are neglected, so that the others meet more often.
   */
  private final double neglect;

  private final Map<Object, Boolean> neglected = new HashMap<>();

  Sampling(Effort effort, Relation relation, Node[] roots, Targets targets, Generator.Draw draw) {
    super(effort, relation, roots, targets);
    this.dice = draw.dice();
    this.size = draw.size();
    this.weights = draw.weights();
    this.aim = dice.nextInt(4) * 0.2;
    this.neglect = dice.nextInt(3) * 0.35;
    this.isForward = draw.isForward();
    this.isStaged = isForward || dice.nextInt(5) > 0;
  }

  @Override
  Targets.@Nullable Target target(Sort sort, @Nullable Relation judgment, int room) {
    if (room <= 0 || dice.nextDouble() >= aim) {
      return null;
    }
    Iterator<Targets.Target> drawn =
        new Lottery<>(
            targets.of(sort), it -> it.owner() == judgment ? 0 : weightOf(it.rule()), dice);
    return drawn.hasNext() ? drawn.next() : null;
  }

  @Override
  boolean choose(List<Way> ways, int room) {
    return solver.chooseInOrder(
        () -> new Lottery<>(ways, way -> way.weight() * odds(way.branches(), room), dice),
        (Way way) -> way.take().getAsBoolean());
  }

  private double weightOf(Rule rule) {
    return weights.applyAsDouble(rule) * neglectOf(rule);
  }

  private double neglectOf(Object choice) {
    return neglected.computeIfAbsent(choice, it -> dice.nextDouble() < neglect) ? NEGLECTED : 1;
  }

  private static double odds(int branches, int room) {
    if (branches == 0) {
      return room <= 1 ? 1 : 1.0 / room;
    }
    if (room > 0) {
      return 1;
    }
    return room < -MOST_OVERDRAFT ? 0 : Math.pow(CROWDED, branches);
  }

  @Override
  int share(int room, int branches) {
    int left = room - 1;
    return left <= 0 || branches <= 1
        ? left
        : Math.min(left, dice.nextInt(2 * left / branches + 1));
  }

  @Override
  double weightOf(Constructor constructor) {
    return neglectOf(constructor);
  }

  @Override
  int size() {
    return size;
  }

  @Override
  double weightOf(Plan plan, Goal goal) {
    if (goal.relation.kind() != Relation.Kind.JUDGMENT) {
      // A list ends or goes on at fixed odds, however much room its items have.
      return plan.branches == 0 ? Math.max(1, goal.room) * 0.6 : goal.room > 0 ? 1 : INTRODUCTION;
    }
    double weight = weightOf(plan.rule);
    if (goal.isForced
        && plan.branches == 1
        && goal.caller != null
        && goal.caller.plan.rule == plan.rule) {
      weight *= REPEATED;
    }
    if (plan.branches == 0) {
      return plan.steps.length > 0 ? Math.max(1, weight) * VARIABLE : weight;
    }
    if (plan.isSubsumption) {
      // It adds nothing to the term, so it needs no room; and it matters only if a type is wanted.
      boolean isWanted =
          !(Unknown.follow(goal.arguments[goal.arguments.length - 1]) instanceof Unknown);
      boolean isRepeated = goal.caller != null && goal.caller.plan.isSubsumption;
      return weight
          * (isWanted && !isRepeated ? SUBSUMPTION : CIRCULAR)
          / odds(plan.branches, Math.max(0, goal.room));
    }
    if (plan.isCircular) {
      return weight * CIRCULAR;
    }
    boolean builds = !(plan.head[plan.head.length - 1] instanceof Pattern.Variable);
    return builds && goal.room <= 0 ? weight * INTRODUCTION : weight;
  }

  @Override
  <T> Iterable<T> ordered(Iterable<T> options) {
    List<T> all = new ArrayList<>();
    options.forEach(all::add);
    Collections.shuffle(all, dice);
    return all;
  }
}
