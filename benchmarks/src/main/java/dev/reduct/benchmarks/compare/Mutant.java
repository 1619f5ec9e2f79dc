package dev.reduct.benchmarks.compare;

import dev.reduct.source.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A definition with one mechanical change to one of its own rules. The change is made in the text,
 * so a mutant may fail to load.
 *
 * @param rule the changed rule, or the deleted one, on one line
 */
record Mutant(Source source, String change, String rule) {
  /** The premises, the line with the name, and the conclusion. */
  private static final Pattern RULE =
      Pattern.compile("(?m)(?<=\\n\\n)(?:%.*\\n)*((?:.+\\n)*?)(-{3,} *:: *(\\S+).*\\n)(.+)");

  /** The names of one sort, where it is declared. */
  private static final Pattern ROOTS =
      Pattern.compile("(?m)^(?:metavar )?(\\w+(?: *, *\\w+)*) *(?:::.*)?::=");

  private static final Pattern VARIABLE = Pattern.compile("(?<![\\w'])([A-Za-z]+)[0-9']*+(?!\\w)");

  /** Returns every mutant of {@code source}, whose grammar is in it or in {@code imports}. */
  static List<Mutant> allOf(Source source, List<Source> imports) {
    Map<String, String> sorts = new HashMap<>();
    imports.forEach(it -> addSorts(it, sorts));
    addSorts(source, sorts);
    List<Mutant> mutants = new ArrayList<>();
    for (MatchResult match : RULE.matcher(source.text()).results().toList()) {
      Site site = new Site(source, match);
      List<String> lines = site.lines();
      mutants.add(site.deleted());
      for (int i = 0; i < lines.size(); i++) {
        if (i < lines.size() - 1) {
          mutants.add(site.dropped(i));
        }
        mutants.addAll(site.swaps(i, sorts));
      }
    }
    return mutants;
  }

  private static void addSorts(Source source, Map<String, String> sorts) {
    Matcher declaration = ROOTS.matcher(source.text().replaceAll("\\{\\{.*?}}", ""));
    while (declaration.find()) {
      List<String> roots = List.of(declaration.group(1).split(" *, *"));
      roots.forEach(root -> sorts.put(root, roots.getFirst()));
    }
  }

  /** Where a rule stands. */
  private record Site(Source source, MatchResult match) {
    /** Returns the premises and then the conclusion. */
    List<String> lines() {
      return new ArrayList<>((match.group(1) + match.group(4)).lines().toList());
    }

    Mutant deleted() {
      return mutant("", "delete it", lines());
    }

    Mutant dropped(int premise) {
      List<String> lines = lines();
      return changed("drop `" + lines.remove(premise) + "`", lines);
    }

    /** Exchanges the first occurrences in a line of two variables of one sort, for each two. */
    List<Mutant> swaps(int line, Map<String, String> sorts) {
      Map<String, MatchResult> firsts = new LinkedHashMap<>();
      VARIABLE
          .matcher(lines().get(line))
          .results()
          .filter(it -> sorts.containsKey(it.group(1)))
          .forEach(it -> firsts.putIfAbsent(it.group(), it));
      List<Mutant> mutants = new ArrayList<>();
      for (MatchResult a : firsts.values()) {
        for (MatchResult b : firsts.values()) {
          boolean isRenaming = occursOnce(a.group()) && occursOnce(b.group());
          boolean isOneSort = Objects.equals(sorts.get(a.group(1)), sorts.get(b.group(1)));
          if (a.start() < b.start() && isOneSort && !isRenaming) {
            mutants.add(swapped(line, a, b));
          }
        }
      }
      return mutants;
    }

    private boolean occursOnce(String variable) {
      Stream<MatchResult> all = VARIABLE.matcher(String.join("\n", lines())).results();
      return all.filter(it -> it.group().equals(variable)).count() == 1;
    }

    private Mutant swapped(int line, MatchResult a, MatchResult b) {
      List<String> lines = lines();
      StringBuilder text = new StringBuilder(lines.get(line));
      text.replace(b.start(), b.end(), a.group()).replace(a.start(), a.end(), b.group());
      lines.set(line, text.toString());
      String place = line == lines.size() - 1 ? "the conclusion" : "premise " + (line + 1);
      return changed("swap %s and %s in %s".formatted(a.group(), b.group(), place), lines);
    }

    private Mutant changed(String change, List<String> lines) {
      List<String> written = new ArrayList<>(lines);
      written.add(lines.size() - 1, match.group(2).strip());
      return mutant(String.join("\n", written), change, lines);
    }

    private Mutant mutant(String replacement, String change, List<String> lines) {
      String before = source.text().substring(0, match.start(1));
      String after = source.text().substring(match.end());
      String premises = String.join("    ", lines.subList(0, lines.size() - 1));
      return new Mutant(
          Source.of(source.name(), before + replacement + after),
          "%s, line %d: %s".formatted(match.group(3), before.lines().count() + 1, change),
          (premises + "  ---  " + lines.getLast()).strip());
    }
  }
}
