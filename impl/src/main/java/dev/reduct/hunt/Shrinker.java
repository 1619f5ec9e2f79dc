package dev.reduct.hunt;

import dev.reduct.binding.internal.Node;
import dev.reduct.rules.Prover;
import dev.reduct.rules.Unknown;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes an instance smaller within its domain. What the premises compute is computed again. */
public final class Shrinker {
  private static final long WORK = 10_000;

  /** A term may have several types and several steps. */
  private static final int MOST_COMPLETIONS = 6;

  private static final int MOST_TRIES = 5_000;
  private static final int SAMPLES = 30;

  private final Domain domain;
  private final Judge judge;
  private final BitSet results;
  private final List<Node> samples;

  public Shrinker(Domain domain, Judge judge) {
    this.domain = domain;
    this.judge = judge;
    this.results = domain.results();
    this.samples =
        new Instances(domain, judge, 0)
            .smallestFirst()
            .limit(SAMPLES)
            .flatMap(List::stream)
            .toList();
  }

  /** Returns smaller instances, the boldest cuts first. */
  public Stream<List<Node>> smaller(List<Node> instance) {
    return cutsOf(instance).flatMap(it -> completed(it, any -> true).stream());
  }

  /** Returns an instance on which the theorem still fails, and of which no one cut does. */
  List<Node> least(Theorem theorem, List<Node> instance) {
    List<Node> least = instance;
    int tries = 0;
    for (Iterator<List<Node>> rest = candidates(theorem, least);
        rest.hasNext() && tries < MOST_TRIES;
        tries++) {
      Optional<List<Node>> failing =
          completed(rest.next(), it -> theorem.test(it, judge) instanceof Theorem.Failure);
      if (failing.isPresent()) {
        least = failing.get();
        rest = candidates(theorem, least);
      }
    }
    return least;
  }

  private Iterator<List<Node>> candidates(Theorem theorem, List<Node> instance) {
    List<Node> later =
        theorem.test(instance, judge) instanceof Theorem.Failure it ? it.later() : List.of();
    return Stream.concat(later.stream().map(it -> with(instance, 0, it)), cutsOf(instance))
        .iterator();
  }

  private Stream<List<Node>> cutsOf(List<Node> instance) {
    return IntStream.range(0, instance.size())
        .filter(i -> !results.get(i))
        .boxed()
        .flatMap(
            i ->
                new Cuts(instance.get(i), domain.premises().sorts().get(i), samples)
                    .all()
                    .filter(it -> !it.equals(instance.get(i)))
                    .map(it -> with(instance, i, it)));
  }

  private static List<Node> with(List<Node> instance, int index, Node value) {
    List<Node> changed = new ArrayList<>(instance);
    changed.set(index, value);
    return changed;
  }

  /** Returns an instance that is {@code wanted}, with the same values but for the results. */
  private Optional<List<Node>> completed(List<Node> values, Predicate<List<Node>> wanted) {
    Map<List<Node>, Boolean> tried = new LinkedHashMap<>();
    Predicate<Node[]> ends =
        ground ->
            tried.computeIfAbsent(FreshNames.spelled(List.of(ground)), wanted::test)
                || tried.size() == MOST_COMPLETIONS;
    Prover.Question<Boolean> question =
        solver -> {
          Node[] arguments = values.toArray(Node[]::new);
          results.stream()
              .forEach(i -> arguments[i] = new Unknown(domain.premises().sorts().get(i)));
          solver.push(() -> solver.whenSettled(() -> solver.whenGround(arguments, ends)));
          solver.ask(domain.premises(), arguments);
          return () -> true;
        };
    judge.within(WORK, effort -> Prover.first(effort, question));
    return tried.entrySet().stream().filter(Map.Entry::getValue).map(Map.Entry::getKey).findFirst();
  }
}
