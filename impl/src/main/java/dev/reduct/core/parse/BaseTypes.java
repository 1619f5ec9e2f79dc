package dev.reduct.core.parse;

import dev.reduct.source.internal.Report;
import dev.reduct.source.internal.Suggestions;
import java.util.Set;

/**
 * The names that a command uses as types, though nothing declares them. That is no error, so a
 * misspelt type shows only in the error that it leads to.
 */
public record BaseTypes(Set<String> names, Declarations declarations) {
  /** Returns {@code error}, with a guess at what was meant if it speaks of one of these types. */
  public Report explain(Report error) {
    Report explained = error;
    for (String word : error.message().split("[^\\w']+", -1)) {
      explained = names.contains(word) ? suggesting(explained, word) : explained;
    }
    return explained;
  }

  /** Returns {@code error}, with a guess at the type that was meant by {@code name}. */
  Report suggesting(Report error, String name) {
    if (error.help().isDefined() || error.isLimit()) {
      return error;
    }
    return Suggestions.suggestingType(error, name, declarations.typeNames());
  }
}
