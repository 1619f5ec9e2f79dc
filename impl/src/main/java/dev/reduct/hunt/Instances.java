package dev.reduct.hunt;

import dev.reduct.binding.internal.Node;
import dev.reduct.rules.Generator;
import dev.reduct.rules.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The instances of a domain. No one way to make them suits all rules, so several share the work,
 * and one that gives nothing new gets less.
 */
public final class Instances {
  private enum Method {
    /** The next in order of size. */
    IN_ORDER(2),
    /** The rules run backwards. */
    BACKWARD(5),
    /** A phrase from the grammar, if the rules accept it. */
    FORWARD(1),
    /** An earlier instance with a part made anew, by the rules run backwards. */
    VARIED(3),
    /** The same with a part from the grammar. */
    VARIED_FORWARD(1);

    final int share;

    Method(int share) {
      this.share = share;
    }
  }

  private static final int LARGEST_ENUMERATED = 30;
  private static final int LARGEST_RANDOM = 20;

  /** Types can grow exponentially, and a huge instance shows no more than a small one. */
  private static final int MOST_NODES = 300;

  private static final int MOST_NODES_TO_VARY = 120;
  private static final int MOST_KEPT = 200;

  /** So many attempts in a row without a new instance mean that few are left to find. */
  private static final int MOST_IN_VAIN = 3_000;

  private static final int WORK_TO_START = 50;
  private static final int PRICE_OF_VAIN = 3;

  // The odds of a rule, in an attempt that neglects it, and while it has seldom been used.
  private static final double NEGLECTED = 0.05;
  private static final double FAVOURED = 4;
  private static final int SELDOM = 10;

  private final Domain domain;
  private final Judge judge;
  private final Generator generator;
  private final SplittableRandom dice;
  private final BitSet results;
  private final Map<Method, Long> spent = new EnumMap<>(Method.class);
  private final Set<List<Node>> given = new HashSet<>();

  /** The instances to vary: those whose tests used the rules in a new way, and a few others. */
  private final List<List<Node>> kept = new ArrayList<>();

  private final Iterator<List<Node>> inOrder;
  private @Nullable List<Node> last;
  private int novelty;

  public Instances(Domain domain, Judge judge, long seed) {
    this.domain = domain;
    this.judge = judge;
    this.generator = new Generator(judge::effort, domain.premises(), domain.tested());
    this.dice = new SplittableRandom(seed);
    this.results = domain.results();
    this.inOrder = enumerated();
    Stream.of(Method.values()).forEach(it -> spent.put(it, 0L));
  }

  /** Returns the instances by size, each once. */
  public Stream<List<Node>> smallestFirst() {
    Iterator<List<Node>> all = enumerated();
    return Stream.generate(() -> all.hasNext() ? all.next() : List.<Node>of())
        .takeWhile(it -> !it.isEmpty())
        .distinct();
  }

  /**
   * Returns random instances, without end if there are any. Equal ones are seldom close together.
   */
  public Stream<List<Node>> random() {
    spent.remove(Method.IN_ORDER);
    Supplier<@Nullable List<Node>> another =
        () -> {
          List<Node> instance = given.size() < MOST_KEPT ? next() : null;
          if (instance == null) {
            given.clear();
          }
          return instance == null ? next() : instance;
        };
    return Stream.generate(another).takeWhile(Objects::nonNull);
  }

  /** Returns an instance that it has not given before, or null if it finds no more. */
  @Nullable List<Node> next() {
    keepLast();
    for (int i = 0; i < MOST_IN_VAIN; i++) {
      Method method = Collections.min(spent.entrySet(), Map.Entry.comparingByValue()).getKey();
      long before = generator.work();
      last =
          attempt(method)
              .filter(it -> Sizing.of(it, MOST_NODES) < MOST_NODES)
              .map(FreshNames::spelled)
              .filter(given::add)
              .orElse(null);
      long work = (WORK_TO_START + generator.work() - before) * (last == null ? PRICE_OF_VAIN : 1);
      spent.computeIfPresent(method, (key, total) -> total + work / method.share);
      if (last != null) {
        return last;
      }
    }
    return null;
  }

  private void keepLast() {
    boolean isNovel = judge.novelty() > novelty;
    novelty = judge.novelty();
    if (last != null
        && (isNovel || dice.nextInt(1 + kept.size()) == 0)
        && Sizing.of(last, MOST_NODES_TO_VARY) < MOST_NODES_TO_VARY) {
      kept.add(last);
      if (kept.size() > MOST_KEPT) {
        kept.remove(dice.nextInt(MOST_KEPT));
      }
    }
  }

  private Optional<List<Node>> attempt(Method method) {
    int size = 1 + dice.nextInt(Math.min(LARGEST_RANDOM, 6 + given.size() / 20));
    if (method == Method.IN_ORDER && !inOrder.hasNext()) {
      spent.remove(method);
      return Optional.empty();
    }
    return switch (method) {
      case IN_ORDER -> Optional.of(inOrder.next());
      case BACKWARD, FORWARD ->
          generator.random(generator.anything(), draw(size, method == Method.FORWARD));
      case VARIED, VARIED_FORWARD ->
          generator.random(
              varied(), draw(dice.nextInt(1 + size / 2), method == Method.VARIED_FORWARD));
    };
  }

  /** A flattened stream would write all instances of a size before its iterator gave one. */
  private Iterator<List<Node>> enumerated() {
    return io.vavr.collection.Iterator.rangeClosed(0, LARGEST_ENUMERATED)
        .flatMap(size -> (Iterable<List<Node>>) generator.ofSize(size)::iterator)
        .map(FreshNames::spelled);
  }

  /** Each attempt neglects some rules, so that the others meet each other more often. */
  private Generator.Draw draw(int size, boolean isForward) {
    double neglect = dice.nextInt(3) * 0.35;
    Map<Rule, Double> weights = new IdentityHashMap<>();
    Function<Rule, Double> weight =
        rule ->
            (dice.nextDouble() < neglect ? NEGLECTED : 1)
                * (judge.usesOf(rule.name()) < SELDOM ? FAVOURED : 1);
    return new Generator.Draw(dice, size, rule -> weights.computeIfAbsent(rule, weight), isForward);
  }

  /** Returns a kept instance, without its results and with a gap. Newer ones are likelier. */
  private Node[] varied() {
    Node[] start = generator.anything();
    int[] inputs = IntStream.range(0, start.length).filter(i -> !results.get(i)).toArray();
    if (kept.isEmpty() || inputs.length == 0) {
      return start;
    }
    List<Node> instance = kept.get(Math.max(dice.nextInt(kept.size()), dice.nextInt(kept.size())));
    IntStream.of(inputs).forEach(i -> start[i] = instance.get(i));
    int changed = inputs[dice.nextInt(inputs.length)];
    start[changed] = Gaps.in(start[changed], domain.premises().sorts().get(changed), dice);
    return start;
  }
}
