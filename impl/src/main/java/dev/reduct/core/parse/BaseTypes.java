package dev.reduct.core.parse;

import dev.reduct.source.Span;
import dev.reduct.source.internal.Report;
import dev.reduct.source.internal.Suggestions;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * The names that a command uses as types, though nothing declares them. That is no error, so a
 * misspelt type shows only in the error that it leads to.
 */
public record BaseTypes(Map<String, Span> names, Declarations declarations) {
  /** Returns where each of them is first used, in order. */
  public List<Span> firstUses() {
    return names.values().stream().sorted(Comparator.comparingInt(Span::start)).toList();
  }

  /** Returns {@code error}, with a guess at what was meant if it speaks of one of these types. */
  public Report explain(Report error) {
    Report explained = error;
    for (String word : error.message().split("[^\\w']+", -1)) {
      explained = names.containsKey(word) ? suggesting(explained, word) : explained;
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
