package dev.reduct.hunt;

import dev.reduct.binding.internal.Node;
import dev.reduct.rules.Generator;
import dev.reduct.rules.Rule;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The instances of a domain. */
public final class Instances {
  private static final int LARGEST_ENUMERATED = 30;
  private static final int LARGEST_RANDOM = 24;

  /** So many attempts in a row without a new instance mean that few are left to find. */
  private static final int MOST_IN_VAIN = 1_500;

  /** The smallest instances come first. After them, one in so many is the next in order. */
  private static final int FIRST_IN_ORDER = 60;

  private static final int TURNS = 4;

  private static final double NEGLECTED = 0.05;
  private static final double FAVOURED = 4;
  private static final int SELDOM = 10;

  private final Judge judge;
  private final Generator generator;
  private final SplittableRandom dice;
  private final Set<List<Node>> given = new HashSet<>();
  private @Nullable Iterator<List<Node>> inOrder;
  private int attempts;

  public Instances(Domain domain, Judge judge, long seed) {
    this.judge = judge;
    this.generator = new Generator(judge::effort, domain.premises(), domain.tested());
    this.dice = new SplittableRandom(seed);
  }

  /** Returns the instances by size, each once. */
  public Stream<List<Node>> smallestFirst() {
    Iterator<List<Node>> all = enumerated();
    return Stream.generate(() -> all.hasNext() ? all.next() : List.<Node>of())
        .takeWhile(it -> !it.isEmpty())
        .distinct();
  }

  /** Returns a random instance, or null if many attempts give none. */
  public @Nullable List<Node> random() {
    List<Node> instance = null;
    for (int i = 0; instance == null && i < MOST_IN_VAIN; i++) {
      instance = attempt();
    }
    return instance == null ? null : FreshNames.spelled(instance);
  }

  /** Returns an instance that it has not given before, or null if it finds no more. */
  @Nullable List<Node> next() {
    inOrder = inOrder == null ? enumerated() : inOrder;
    for (int i = 0; i < MOST_IN_VAIN; i++) {
      boolean isOrdersTurn =
          given.size() < FIRST_IN_ORDER ? i % TURNS < TURNS - 1 : dice.nextInt(TURNS) == 0;
      List<Node> made = isOrdersTurn && inOrder.hasNext() ? inOrder.next() : attempt();
      List<Node> instance = made == null ? null : FreshNames.spelled(made);
      if (instance != null && given.add(instance)) {
        return instance;
      }
    }
    return null;
  }

  /** A flattened stream would write all instances of a size before its iterator gave one. */
  private Iterator<List<Node>> enumerated() {
    return io.vavr.collection.Iterator.rangeClosed(0, LARGEST_ENUMERATED)
        .flatMap(size -> (Iterable<List<Node>>) generator.ofSize(size)::iterator)
        .map(FreshNames::spelled);
  }

  /** Each attempt neglects some rules, so that the others meet each other more often. */
  private @Nullable List<Node> attempt() {
    int size = 1 + dice.nextInt(Math.min(LARGEST_RANDOM, 6 + attempts++ / 25));
    double neglect = dice.nextInt(3) * 0.35;
    Map<Rule, Double> weights = new IdentityHashMap<>();
    ToDoubleFunction<Rule> weight =
        rule ->
            weights.computeIfAbsent(
                rule,
                it ->
                    (dice.nextDouble() < neglect ? NEGLECTED : 1)
                        * (judge.usesOf(it.name()) < SELDOM ? FAVOURED : 1));
    return generator.random(dice, size, weight);
  }
}
