package dev.reduct.ott.parse;

import dev.reduct.source.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The best reading of a phrase, and its smallest part that can be read as well in another way. */
public record Parsed(Tree tree, @Nullable Ambiguity ambiguity) {
  public record Ambiguity(Tree one, Tree other, Span place) {
    private static final int LONGEST_PART = 30;
    private static final int DEEPEST = 6;

    public String first() {
      return reading(one, other);
    }

    public String second() {
      return reading(other, one);
    }

    /**
     * Returns the text with parentheses where it differs from its rival, or else with a
     * production's name.
     */
    private String reading(Tree tree, Tree rival) {
      Set<List<Integer>> common = new HashSet<>();
      rival.subtrees().forEach(it -> common.add(List.of(it.place().start(), it.place().end())));
      String text = written(tree, place.start(), place.end(), common, 0);
      boolean groupsAlike =
          tree.subtrees().stream()
              .allMatch(
                  it ->
                      !(it instanceof Tree.Applied)
                          || common.contains(List.of(it.place().start(), it.place().end())));
      return "`" + text + "`" + (groupsAlike ? ", " + distinction(tree, rival) : "");
    }

    private String written(Tree tree, int start, int end, Set<List<Integer>> common, int depth) {
      StringBuilder text = new StringBuilder();
      int at = start;
      for (Tree child : depth == DEEPEST ? List.<Tree>of() : tree.children()) {
        Span span = child.place();
        if (span.start() >= at && span.end() <= end && text.length() < LONGEST_PART * DEEPEST) {
          boolean differs =
              child instanceof Tree.Applied && !common.contains(List.of(span.start(), span.end()));
          String inner = written(child, span.start(), span.end(), common, depth + 1);
          text.append(excerpt(at, span.start())).append(differs ? "(" + inner + ")" : inner);
          at = span.end();
        }
      }
      return text.append(excerpt(at, end)).toString();
    }

    private String excerpt(int start, int end) {
      String text = place.source().text().substring(start, Math.min(end, start + LONGEST_PART));
      return text.replaceAll("\\s+", " ") + (end > start + LONGEST_PART ? "..." : "");
    }

    private static String distinction(Tree tree, Tree rival) {
      List<Tree> these = tree.subtrees();
      List<Tree> those = rival.subtrees();
      int at = 0;
      while (at < Math.min(these.size(), those.size()) - 1
          && these.get(at).hasRootOf(those.get(at))) {
        at++;
      }
      return switch (these.get(at)) {
        case Tree.Applied it -> "by `:" + it.production().name() + ":`";
        case Tree.Atom it -> "with `" + it.text() + "` a " + it.sort();
        default -> "with " + these.get(at).children().size() + " items";
      };
    }
  }
}
