package dev.reduct.source.internal;

import io.vavr.control.Option;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** Guesses which name a misspelt one was meant to be. */
public final class Suggestions {
  private static final int SHORTEST_GUESS = 3;
  private static final int LONGEST_GUESS = 40;

  private Suggestions() {}

  /** Returns the only candidate that is one typo away from {@code word}, if there is one. */
  public static Option<String> nearest(String word, Iterable<String> candidates) {
    if (word.length() < SHORTEST_GUESS || word.length() > LONGEST_GUESS) {
      return Option.none();
    }
    Set<String> close = new HashSet<>();
    for (String candidate : candidates) {
      if (!word.equals(candidate)
          && (word.equalsIgnoreCase(candidate) || differByOneSlip(word, candidate))) {
        close.add(candidate);
      }
    }
    return close.size() == 1 ? Option.some(close.iterator().next()) : Option.none();
  }

  /** Returns {@code report}, with the {@link #nearest} candidate as its help. */
  public static Report suggesting(Report report, String word, Iterable<String> candidates) {
    return nearest(word, candidates)
        .map(meant -> report.withHelp("did you mean `" + meant + "`?"))
        .getOrElse(report);
  }

  /** Does the same for {@code name}, which was taken for a new type since nothing defines it. */
  public static Report suggestingType(Report report, String name, Iterable<String> candidates) {
    return nearest(name, candidates)
        .map(
            meant ->
                report.withHelp(
                    "nothing defines the type `%s`; did you mean `%s`?".formatted(name, meant)))
        .getOrElse(report);
  }

  /** A slip adds, drops or changes a letter, or swaps two neighbours. */
  private static boolean differByOneSlip(String a, String b) {
    if (Math.abs(a.length() - b.length()) > 1) {
      return false;
    }
    int at = Arrays.mismatch(a.toCharArray(), b.toCharArray());
    return from(a, at + 1).equals(from(b, at))
        || from(a, at).equals(from(b, at + 1))
        || from(a, at + 1).equals(from(b, at + 1))
        || (a.regionMatches(at, b, at + 1, 1)
            && a.regionMatches(at + 1, b, at, 1)
            && from(a, at + 2).equals(from(b, at + 2)));
  }

  private static String from(String text, int start) {
    return text.substring(Math.min(start, text.length()));
  }
}
