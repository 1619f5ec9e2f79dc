package dev.reduct.json;

import dev.reduct.source.internal.Suggestions;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** What is wrong with a part. The reader or the writer turns it into a diagnostic. */
final class Fault extends RuntimeException {
  private static final int LONGEST_QUOTE = 40;

  /** The part of the document, unless it is the one that is being read. */
  final transient @Nullable Json place;

  Fault(@Nullable Json place, String message) {
    super(message, null, false, false);
    this.place = place;
  }

  Fault(String message) {
    this(null, message);
  }

  static Fault expected(String wanted, Json found) {
    return new Fault(found, "expected " + wanted + ", but found " + found.description());
  }

  /** Returns the fault of a word that is none of the {@code known} ones. */
  static Fault unknown(Json word, String what, Collection<String> known) {
    String guess =
        Suggestions.nearest(word.text(), known)
            .fold(() -> "", it -> "; did you mean `" + it + "`?");
    return new Fault(word, quoted(word.text()) + " is no " + what + guess);
  }

  static String quoted(String text) {
    return "`" + oneLine(text, LONGEST_QUOTE) + "`";
  }

  static String oneLine(String text, int longest) {
    String start = text.length() > longest ? text.substring(0, longest) + "..." : text;
    return start.replaceAll("[\\p{Cc}\\p{Cs}]", "?");
  }
}
