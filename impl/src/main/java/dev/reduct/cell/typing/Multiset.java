package dev.reduct.cell.typing;

import dev.reduct.source.Span;
import io.vavr.Tuple2;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** Δ, the type of a process: how often each cell may be there. */
record Multiset(Map<Ty.Element, Multiset.Count> counts) implements Ty {
  static final Multiset EMPTY = new Multiset(HashMap.empty());

  /** A positive count, with the first two places that add to it. */
  record Count(long times, @Nullable Span first, @Nullable Span second) {
    private Count plus(Count other) {
      long sum = times + other.times;
      return new Count(sum < 0 ? Long.MAX_VALUE : sum, first, times > 1 ? second : other.first);
    }
  }

  static Multiset of(Ty.Element element, @Nullable Span origin) {
    return new Multiset(HashMap.of(element, new Count(1, origin, null)));
  }

  Option<Count> countOf(Ty.Element element) {
    return counts.get(element);
  }

  long times(Ty.Element element) {
    return countOf(element).map(Count::times).getOrElse(0L);
  }

  /** Δ + Δ' */
  Multiset plus(Multiset other) {
    return merged(other, Count::plus);
  }

  /** Δ ∨ Δ' */
  Multiset max(Multiset other) {
    return merged(other, (mine, theirs) -> mine.times >= theirs.times ? mine : theirs);
  }

  /** Δ - Δ', down to zero. */
  Multiset minus(Multiset other) {
    Map<Ty.Element, Count> rest = counts;
    for (Tuple2<Ty.Element, Count> entry : other.counts) {
      Count had = rest.get(entry._1()).getOrNull();
      if (had != null) {
        long left = had.times - entry._2().times;
        rest =
            left > 0
                ? rest.put(entry._1(), new Count(left, had.first, had.second))
                : rest.remove(entry._1());
      }
    }
    return new Multiset(rest);
  }

  boolean hasSameCounts(Multiset other) {
    return counts.size() == other.counts.size()
        && counts.forAll(entry -> entry._2().times == other.times(entry._1()));
  }

  /** Returns this multiset with {@code origin} as the source of what has none yet. */
  Multiset madeAt(@Nullable Span origin) {
    if (counts.isEmpty()) {
      return this;
    }
    return new Multiset(
        counts.mapValues(
            count -> count.first == null ? new Count(count.times, origin, null) : count));
  }

  // Adds the smaller multiset to the larger, so n nested cells are not O(n²).
  private Multiset merged(Multiset other, BinaryOperator<Count> combine) {
    boolean larger = counts.size() >= other.counts.size();
    Map<Ty.Element, Count> result = larger ? counts : other.counts;
    for (Tuple2<Ty.Element, Count> entry : larger ? other.counts : counts) {
      Count kept = result.get(entry._1()).getOrNull();
      Count added = entry._2();
      if (kept != null) {
        added = larger ? combine.apply(kept, added) : combine.apply(added, kept);
      }
      result = result.put(entry._1(), added);
    }
    return new Multiset(result);
  }
}
