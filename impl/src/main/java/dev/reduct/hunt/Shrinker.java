package dev.reduct.hunt;

import dev.reduct.binding.internal.Node;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf;
import dev.reduct.signature.Leaf.Hole;
import dev.reduct.signature.Sort;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes an instance smaller within its domain. What the premises compute is computed again. */
public final class Shrinker {
  /** A term may have several types and several steps. */
  private static final int MOST_COMPLETIONS = 6;

  private static final int MOST_TRIES = 5_000;
  private static final int SAMPLES = 30;

  private final Domain domain;
  private final Judge judge;
  private final BitSet results;
  private final List<Node> samples;
  private long allowance = Judge.HASTY;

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
    calibrate(instance);
    List<Node> least = instance;
    Iterator<List<Node>> rest = candidates(theorem, least, true);
    for (int tries = 0; rest.hasNext() && tries < MOST_TRIES; tries++) {
      List<Node> candidate = rest.next();
      int size =
          candidate.stream().anyMatch(Node::mayHoldPlaceholder) ? sizeOf(least) : Integer.MAX_VALUE;
      Optional<List<Node>> failing =
          completed(
              candidate,
              it -> sizeOf(it) < size && theorem.test(it, judge) instanceof Theorem.Failure);
      if (failing.isPresent()) {
        least = failing.get();
        rest = candidates(theorem, least, false);
      }
    }
    return least;
  }

  /**
   * A cut may take about as much search as the instance itself. A result that the premises only
   * check, and cannot compute, is cut like an input.
   */
  private void calibrate(List<Node> instance) {
    for (int kept : IntStream.concat(IntStream.of(results.length()), results.stream()).toArray()) {
      boolean wasResult = results.get(kept);
      results.clear(kept);
      long before = judge.work();
      allowance = Judge.PATIENT / 8;
      if (completed(instance, any -> true).isPresent()) {
        allowance = Judge.HASTY / 2 + 2 * (judge.work() - before);
        return;
      }
      results.set(kept, wasResult);
    }
    allowance = Judge.PATIENT / 4;
  }

  private int sizeOf(List<Node> instance) {
    return inputs().map(i -> Sizing.of(instance.get(i))).sum();
  }

  private IntStream inputs() {
    return IntStream.range(0, domain.names().size()).filter(i -> !results.get(i));
  }

  /**
   * Returns a later state of the run, and then the cuts. A cut often changes a type, so each is
   * tried again with the annotations left to the rules. Last, the rules fill in parts that must
   * change together.
   */
  private Iterator<List<Node>> candidates(Theorem theorem, List<Node> instance, boolean mayGrow) {
    List<Node> later =
        theorem.test(instance, judge) instanceof Theorem.Failure it ? it.later() : List.of();
    List<Supplier<Stream<List<Node>>>> kinds =
        List.of(
            () ->
                later.stream()
                    .map(it -> with(instance, 0, it))
                    .filter(it -> mayGrow || sizeOf(it) < sizeOf(instance)),
            () -> withoutEachKey(instance),
            () -> cutsOf(instance),
            () ->
                Stream.concat(Stream.of(instance), cutsOf(instance))
                    .map(this::withoutAnnotations)
                    .filter(it -> it.stream().anyMatch(Node::mayHoldPlaceholder)),
            () ->
                inputs()
                    .boxed()
                    .flatMap(
                        i ->
                            Gaps.forSiblings(instance.get(i), sortOf(i))
                                .map(it -> with(instance, i, it))));
    return io.vavr.collection.Iterator.ofAll(kinds)
        .flatMap(it -> io.vavr.collection.Iterator.ofAll(it.get().iterator()));
  }

  /** A store and its typing lose a cell together. */
  private Stream<List<Node>> withoutEachKey(List<Node> instance) {
    int[] contexts = inputs().filter(i -> sortOf(i).empty() != null).toArray();
    return IntStream.of(contexts)
        .boxed()
        .flatMap(i -> Sizing.nodesOf(instance.get(i)).stream())
        .filter(it -> contexts.length > 1 && isKey(it))
        .distinct()
        .map(
            key -> {
              List<Node> smaller = new ArrayList<>(instance);
              IntStream.of(contexts)
                  .forEach(i -> smaller.set(i, Cuts.withoutCell(instance.get(i), sortOf(i), key)));
              return smaller;
            })
        .filter(it -> !it.equals(instance));
  }

  private static boolean isKey(Node node) {
    Node leaf = node instanceof Form signed && signed.size() == 1 ? signed.part(0) : node;
    return leaf instanceof Leaf && leaf.isLocallyClosed();
  }

  private List<Node> withoutAnnotations(List<Node> instance) {
    List<Node> bare = new ArrayList<>(instance);
    inputs()
        .forEach(
            i ->
                bare.set(
                    i,
                    isTyping(i)
                        ? new Hole(sortOf(i), "", null)
                        : Gaps.forAnnotations(instance.get(i), sortOf(i))));
    return bare;
  }

  /** Tells a context or a store typing, which the other inputs decide, from a store. */
  private boolean isTyping(int input) {
    return sortOf(input).empty() != null
        && inputs().allMatch(i -> i == input || !sortOf(input).reaches(sortOf(i).family()));
  }

  private Sort sortOf(int variable) {
    return domain.premises().sorts().get(variable);
  }

  private Stream<List<Node>> cutsOf(List<Node> instance) {
    return inputs()
        .boxed()
        .flatMap(
            i ->
                new Cuts(instance.get(i), sortOf(i), samples)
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
    List<Node> open = new ArrayList<>(values);
    results.stream().forEach(i -> open.set(i, new Hole(sortOf(i), "", null)));
    Set<List<Node>> tried = new HashSet<>();
    List<List<Node>> found = new ArrayList<>();
    judge.complete(
        open,
        domain.premises(),
        allowance,
        it -> {
          if (tried.add(it) && Sizing.haveEnoughItems(it) && wanted.test(it)) {
            found.add(it);
          }
          return found.isEmpty() && tried.size() < MOST_COMPLETIONS;
        });
    return found.stream().findFirst();
  }
}
