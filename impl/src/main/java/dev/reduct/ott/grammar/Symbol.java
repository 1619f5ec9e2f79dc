package dev.reduct.ott.grammar;

import dev.reduct.signature.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A metavariable or nonterminal as rules write it, such as {@code t1'}.
 *
 * @param suffix numerals, primes, underscores and index variables
 */
public record Symbol(Sort sort, String root, List<String> suffix) {
  /** What stands in a suffix for the index that a list form runs over. */
  public static final String RUNNING = "#";

  /** Returns this symbol with {@link #RUNNING} for {@code index}. */
  public Symbol over(String index) {
    return new Symbol(
        sort, root, suffix.stream().map(it -> it.equals(index) ? RUNNING : it).toList());
  }

  public boolean runs() {
    return suffix.contains(RUNNING);
  }

  /** Returns this symbol as it stands in a list form that changes with the index of another. */
  public Symbol runningTwice() {
    return new Symbol(sort, root, List.of(RUNNING, RUNNING));
  }

  public boolean runsTwice() {
    return suffix.indexOf(RUNNING) != suffix.lastIndexOf(RUNNING);
  }

  /** Returns the one place at which the suffixes of two like symbols differ, or -1. */
  public int differenceFrom(Symbol other) {
    if (!root.equals(other.root) || suffix.size() != other.suffix.size()) {
      return -1;
    }
    int[] places =
        IntStream.range(0, suffix.size())
            .filter(i -> !suffix.get(i).equals(other.suffix.get(i)))
            .toArray();
    return places.length == 1 && Character.isLetterOrDigit(suffix.get(places[0]).charAt(0))
        ? places[0]
        : -1;
  }

  public Symbol runningAt(int place) {
    List<String> items = new ArrayList<>(suffix);
    items.set(place, RUNNING);
    return new Symbol(sort, root, items);
  }

  @Override
  public String toString() {
    return root + String.join("", suffix);
  }
}
