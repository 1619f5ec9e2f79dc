package dev.reduct.hunt;

import dev.reduct.binding.internal.Node;
import dev.reduct.rules.Generator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * The instances of a domain. No one way to make them suits all rules, so they come from the rules
 * run backwards or from the grammar; in order, at random, or by varying an earlier one. These
 * tactics share the work, and one that gives little that is new gets less.
 */
public final class Instances {
  private static final int LARGEST_ENUMERATED = 30;
  private static final int SMALL = 6;
  private static final int LARGEST_RANDOM = 20;

  /** Types can grow exponentially, and a huge instance shows no more than a small one. */
  private static final int MOST_NODES = 300;

  private static final int MOST_NODES_TO_VARY = 120;
  private static final int MOST_KEPT = 200;
  private static final int MOST_REMEMBERED = 100_000;

  /** So many attempts in a row without a new instance mean that few are left to find. */
  private static final int MOST_IN_VAIN = 3_000;

  /** A rule that has been used less than others gets better odds, by up to this factor. */
  private static final double MOST_FAVOUR = 6;

  private final Domain domain;
  private final Judge judge;
  private final Generator generator;
  private final SplittableRandom dice;
  private final BitSet results;
  private final List<Tactic> tactics = new ArrayList<>();
  private final Set<List<Node>> seen = new HashSet<>();

  /** The instances to vary: those whose tests used the rules in a new way, and a few others. */
  private final List<List<Node>> kept = new ArrayList<>();

  private @Nullable List<Node> last;
  private @Nullable Tactic lastTactic;

  public Instances(Domain domain, Judge judge, long seed) {
    this.domain = domain;
    this.judge = judge;
    this.generator = new Generator(judge::effort, domain.premises(), domain.tested());
    this.dice = new SplittableRandom(seed);
    this.results = domain.results();
    add(5, size -> generator.random(generator.anything(), draw(size, false)));
    add(1, size -> generator.random(generator.anything(), draw(size, true)));
    add(3, size -> generator.random(varied(), draw(size / 3, false)));
    add(2, size -> generator.random(varied(), draw(size / 3, true)));
  }

  /**
   * The sizes that a tactic tries grow while it finds solutions, and shrink while it finds none.
   */
  private void add(int share, IntFunction<Optional<List<Node>>> ofSize) {
    int[] largest = {SMALL};
    Supplier<Optional<List<Node>>> attempt =
        () -> {
          Optional<List<Node>> solution = ofSize.apply(1 + dice.nextInt(largest[0]));
          largest[0] =
              Math.clamp(
                  largest[0] + (solution.isPresent() ? 1 : -dice.nextInt(2)),
                  SMALL,
                  LARGEST_RANDOM);
          return solution;
        };
    tactics.add(new Tactic(share, Stream.generate(attempt).iterator()));
  }

  /** Adds the instances in order of size to the random ones, and starts with them. */
  Instances withEnumeration() {
    for (boolean isForward : List.of(true, false)) {

      tactics.addFirst(new Tactic(isForward ? 1 : 2, enumerated(isForward)));
    }
    return this;
  }

  /** Returns the instances by size, each once. */
  public Stream<List<Node>> smallestFirst() {
    return StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(enumerated(false), Spliterator.ORDERED), false)
        .flatMap(Optional::stream)
        .filter(Sizing::haveEnoughItems)
        .map(FreshNames::spelled)
        .distinct();
  }

  /**
   * Returns random instances, without end if there are any. Equal ones are seldom close together.
   */
  public Stream<List<Node>> random() {

    Supplier<@Nullable List<Node>> another =
        () -> {
          List<Node> instance = seen.size() < MOST_KEPT ? next() : null;
          learn(0);
          if (instance == null) {
            seen.clear();
          }
          return instance == null ? next() : instance;
        };
    return Stream.generate(another).takeWhile(Objects::nonNull);
  }

  /** Returns how much work it has taken to make the instances so far. */
  long work() {
    return generator.work();
  }

  /** Returns an instance that it has not given before, or null if it finds no more. */
  @Nullable List<Node> next() {
    if (seen.size() == MOST_REMEMBERED) {
      seen.clear();
    }
    for (int i = 0; i < MOST_IN_VAIN; i++) {
      Tactic tactic = Collections.min(tactics, Comparator.comparingDouble(Tactic::charged));
      long before = generator.work();
      judge.forgetRun();

      if (!tactic.attempts().hasNext()) {
        tactics.remove(tactic);
        continue;
      }
      last =
          tactic
              .attempts()
              .next()
              .filter(it -> Sizing.of(it, MOST_NODES) < MOST_NODES && Sizing.haveEnoughItems(it))
              .map(FreshNames::spelled)
              .filter(seen::add)
              .orElse(null);
      tactic.noteAttempt(generator.work() - before, last != null);
      lastTactic = tactic;
      if (last != null) {
        return last;
      }
    }
    return null;
  }

  /** Notes how the tests of the last instance went. */
  void learn(long work) {
    Judge.News news = judge.news();
    if (lastTactic != null) {
      lastTactic.noteTest(work, news);
    }

    if (last != null
        && (news.hasNewPair() || (news.isNewRun() && dice.nextInt(1 + kept.size() / 4) == 0))
        && Sizing.of(last, MOST_NODES_TO_VARY) < MOST_NODES_TO_VARY) {
      kept.add(last);
      if (kept.size() > MOST_KEPT) {
        kept.remove(dice.nextInt(MOST_KEPT));
      }
    }
  }

  /**
   * Gives nothing at the end of each size, so that no one call does much work. A flattened stream
   * would write all instances of a size before its iterator gave one.
   */
  private Iterator<Optional<List<Node>>> enumerated(boolean isForward) {
    IntFunction<Stream<Optional<List<Node>>>> ofSize =
        size ->
            Stream.concat(
                generator.ofSize(size, isForward).map(Optional::of), Stream.of(Optional.empty()));
    return io.vavr.collection.Iterator.rangeClosed(0, LARGEST_ENUMERATED)
        .flatMap(size -> io.vavr.collection.Iterator.ofAll(ofSize.apply(size).iterator()));
  }

  private Generator.Draw draw(int size, boolean isForward) {
    return new Generator.Draw(
        dice,
        size,
        rule -> Math.clamp(judge.rarityOf(rule), 1 / MOST_FAVOUR, MOST_FAVOUR),
        isForward);
  }

  /** Returns a kept instance, without its results and with a gap. Newer ones are likelier. */
  private Node[] varied() {
    Node[] start = generator.anything();
    int[] inputs = IntStream.range(0, start.length).filter(i -> !results.get(i)).toArray();
    if (kept.isEmpty() || inputs.length == 0) {
      return start;
    }
    List<Node> instance = kept.get((int) (kept.size() * Math.sqrt(dice.nextDouble())));
    IntStream.of(inputs).forEach(i -> start[i] = instance.get(i));
    int changed = inputs[dice.nextInt(inputs.length)];
    start[changed] = Gaps.in(start[changed], domain.premises().sorts().get(changed), dice);
    return start;
  }
}
