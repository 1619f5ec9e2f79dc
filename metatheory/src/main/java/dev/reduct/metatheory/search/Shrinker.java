package dev.reduct.metatheory.search;

import dev.reduct.metatheory.syntax.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Shrinks the syntax of any language, by replacing one phrase at a time. Each result weighs less
 * than the input, so repeated shrinking ends.
 *
 * @param sorts which nodes are phrases
 * @param cuts the phrases to try at a position, each of a sort that may stand there
 * @param weight the positive weight of one phrase, without that of its parts
 */
public record Shrinker(
    Position.Sorts sorts, Function<Position, Stream<?>> cuts, ToLongFunction<Object> weight) {
  /**
   * Returns lighter phrases, with the cuts nearest to the root first. They may be ill typed, and a
   * cut that removes a binder may leave its variable free.
   */
  @SuppressWarnings("unchecked") // A cut at the root has the root's sort.
  public <T> Stream<T> smaller(T root) {
    long limit = weightOf(root);
    return Position.allOf(root, sorts).stream()
        .flatMap(at -> cuts.apply(at).map(cut -> (T) at.rootWith(cut)))
        .filter(it -> weightOf(it) < limit)
        .distinct();
  }

  /** Returns each list that lacks one of {@code items}. */
  public static <T> Stream<List<T>> withoutOne(List<T> items) {
    return IntStream.range(0, items.size())
        .mapToObj(
            i -> {
              List<T> fewer = new ArrayList<>(items);
              fewer.remove(i);
              return fewer;
            });
  }

  private long weightOf(Object root) {
    return Position.allOf(root, sorts).stream().map(Position::phrase).mapToLong(weight).sum();
  }
}
