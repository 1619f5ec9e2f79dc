package dev.reduct.ott.grammar;

import dev.reduct.signature.Sort;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names of a definition's sorts, and how they combine with suffixes. */
public final class Symbols {
  private static final int LONGEST_SUFFIX = 64;

  private final Map<String, List<Sort>> sorts = new LinkedHashMap<>();
  private final Map<Character, List<String>> rootsByInitial = new HashMap<>();
  private final List<String> indices = new ArrayList<>();

  void add(String root, Sort sort, boolean isIndex) {
    List<Sort> named = sorts.computeIfAbsent(root, it -> new ArrayList<>());
    if (!named.contains(sort) && named.add(sort) && named.size() == 1) {
      insert(rootsByInitial.computeIfAbsent(root.charAt(0), it -> new ArrayList<>()), root);
      if (isIndex) {
        insert(indices, root);
      }
    }
  }

  private static void insert(List<String> longestFirst, String root) {
    longestFirst.add(root);
    longestFirst.sort(Comparator.comparingInt(String::length).reversed());
  }

  public Set<String> roots() {
    return sorts.keySet();
  }

  public @Nullable Sort sortOf(String root) {
    return sorts.containsKey(root) ? sortsOf(root).getFirst() : null;
  }

  /**
   * Ott lets a name be of several sorts. In a production it is then the first, and in a rule any.
   */
  public List<Sort> sortsOf(String root) {
    return sorts.getOrDefault(root, List.of());
  }

  public boolean isIndex(String root) {
    return indices.contains(root);
  }

  /** Returns the symbol that is spelled {@code word}, if there is one. */
  public @Nullable Symbol spelled(String word) {
    return word.isEmpty() ? null : at(word, 0, word.length()).get(word.length());
  }

  /** Returns the symbols that start here, by where they end. No letter or digit follows one. */
  public Map<Integer, Symbol> at(String text, int start, int limit) {
    Map<Integer, Symbol> found = new LinkedHashMap<>();
    for (String root : rootsByInitial.getOrDefault(text.charAt(start), List.of())) {
      if (!text.startsWith(root, start)) {
        continue;
      }
      Sort sort = sortsOf(root).getFirst();
      List<String> suffix = new ArrayList<>();
      for (int end = start + root.length(); end <= limit; end += suffix.getLast().length()) {
        String item = end == limit ? "" : suffixItem(text, end);
        // A prime belongs to the symbol before it.
        if (end == limit || !(Character.isLetterOrDigit(text.charAt(end)) || item.equals("'"))) {
          found.putIfAbsent(end, new Symbol(sort, root, List.copyOf(suffix)));
        }
        if (item.isEmpty() || suffix.size() == LONGEST_SUFFIX) {
          break;
        }
        suffix.add(item);
      }
    }
    return found;
  }

  private String suffixItem(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    if (end > start || text.charAt(start) == '\'' || text.charAt(start) == '_') {
      return text.substring(start, Math.max(end, start + 1));
    }
    for (String index : indices) {
      if (text.startsWith(index, start)) {
        return text.startsWith("-1", start + index.length()) ? index + "-1" : index;
      }
    }
    return "";
  }
}
