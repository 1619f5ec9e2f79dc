package dev.reduct.ott.parse;

import dev.reduct.ott.grammar.Grammar;
import dev.reduct.ott.grammar.Production;
import dev.reduct.signature.Sort;
import dev.reduct.source.Source;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import io.vavr.Lazy;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The parser of one grammar. It is immutable. */
public final class Parser {
  private static final int MOST_EXPECTED = 8;

  /** What a message points at: a word, a hole, an operator, or else one character. */
  private static final Pattern TOKEN = Pattern.compile("(?s)\\??[\\p{L}\\p{Nd}_']+|[-=<>|~]+|.");

  /** A terminal such as {@code e2}, as a message quotes it. */
  private static final Pattern LIKE_A_VARIABLE = Pattern.compile("`\\p{L}{1,3}[\\d']+`");

  private final Vocabulary vocabulary;
  private final Table withDefaults;
  private final Lazy<Table> withoutDefaults;
  private final boolean hasMeta;

  public Parser(Grammar grammar) {
    this.vocabulary = new Vocabulary(grammar);
    this.withDefaults = new Table(grammar, vocabulary, true);
    this.withoutDefaults = Lazy.of(() -> new Table(grammar, vocabulary, false));
    this.hasMeta = withDefaults.rules.stream().anyMatch(Rewrite::isMeta);
  }

  public boolean isTerminal(String word) {
    return vocabulary.isTerminal(word);
  }

  /** Tells whether {@code word} cannot be a name. */
  public boolean isKeyword(String word) {
    return vocabulary.isKeyword(word);
  }

  /** Reads a term, or a query with holes, as one of these sorts. */
  public Parsed concrete(Span phrase, List<Sort> sorts, Runnable poll) {
    return parse(
        phrase,
        table -> rulesOf(table, sorts),
        false,
        hasMeta ? List.of(false, true) : List.of(false),
        poll);
  }

  /** Reads a part of a rule as one of these sorts. */
  public Parsed symbolic(Span phrase, List<Sort> sorts) {
    return shallow(parse(phrase, table -> rulesOf(table, sorts), true, List.of(true), () -> {}));
  }

  /** Reads a part of a rule that has {@code root} as its outermost production. */
  public Parsed symbolic(Span phrase, Production root) {
    Function<Table, BitSet> start =
        table -> {
          BitSet rules = new BitSet();
          Optional.ofNullable(table.ruleOf(root)).ifPresent(it -> rules.set(it.number));
          return rules;
        };
    return shallow(parse(phrase, start, true, List.of(true), () -> {}));
  }

  /**
   * Reads a sample with variables as the concrete parser would read its instances at its first try.
   * Returns nothing if that gives no tree, or several.
   */
  public @Nullable Tree sample(String text, Sort sort, boolean allowsMeta) {
    Source source = Source.of("", text);
    Item root =
        new Chart(withDefaults, vocabulary, source.span(0, text.length()), true, allowsMeta)
            .recognise(withDefaults.rulesOf(sort), () -> {});
    Parsed parsed = root == null ? null : Forest.choose(root, source);
    return parsed == null || parsed.ambiguity() != null ? null : parsed.tree();
  }

  private static Parsed shallow(Parsed parsed) {
    return new Parsed(Dots.shallow(parsed.tree()), parsed.ambiguity());
  }

  private static BitSet rulesOf(Table table, List<Sort> sorts) {
    BitSet rules = new BitSet();
    sorts.forEach(sort -> rules.or(table.rulesOf(sort)));
    return rules;
  }

  /** The default priorities only choose among readings, so they give way if they leave none. */
  private Parsed parse(
      Span phrase,
      Function<Table, BitSet> start,
      boolean isSymbolic,
      List<Boolean> metas,
      Runnable poll) {
    Chart furthest = null;
    boolean hasBadList = false;
    for (boolean allowsMeta : metas) {
      for (boolean hasDefaults : List.of(true, false)) {
        Table table = hasDefaults ? withDefaults : withoutDefaults.get();
        Chart chart = new Chart(table, vocabulary, phrase, isSymbolic, allowsMeta);
        Item root;
        try {
          root = chart.recognise(start.apply(table), poll);
        } catch (Rejection limit) {
          if (furthest == null || Thread.currentThread().isInterrupted()) {
            throw limit;
          }
          continue;
        }
        Parsed parsed = root == null ? null : Forest.choose(root, phrase.source());
        if (parsed != null) {
          return parsed;
        }
        hasBadList |= root != null;
        furthest = furthest == null || chart.reached() > furthest.reached() ? chart : furthest;
      }
    }
    if (hasBadList) {
      String message =
          "a list in here is too short, or the ends of its dots differ in more than an index";
      throw new Rejection(Report.of("syntax", phrase, message));
    }
    throw new Rejection(failure(phrase, Objects.requireNonNull(furthest), isSymbolic));
  }

  private Report failure(Span phrase, Chart chart, boolean isSymbolic) {
    String text = phrase.source().text();
    int at = chart.reached();
    Matcher token = TOKEN.matcher(text).region(at, phrase.end());
    int end = token.lookingAt() ? token.end() : at;
    Span place = phrase.source().span(at, end);
    List<String> expected =
        chart.expected().stream()
            .mapToObj(vocabulary::describe)
            .filter(it -> !it.isEmpty())
            .distinct()
            .toList();
    String found = at == end ? "the phrase ends too soon" : "unexpected `" + place.text() + "`";
    String wanted =
        String.join(", ", expected.subList(0, Math.min(expected.size(), MOST_EXPECTED)));
    Report report = Report.of("syntax", place, found);
    if (!expected.isEmpty()) {
      report =
          report.withLabel(
              "expected " + wanted + (expected.size() > MOST_EXPECTED ? " or another form" : ""));
    }
    String word = place.text();
    if (word.startsWith("?") && !isSymbolic) {
      return report.withNote("a hole is `?` and the name of a sort that may stand there");
    }
    Optional<String> meant =
        expected.stream().filter(LIKE_A_VARIABLE.asMatchPredicate()).findFirst();
    if (isSymbolic && meant.isPresent()) {
      return report.withNote(meant.get() + " is a terminal, since no sort has that name");
    }
    boolean wantsName =
        expected.contains("a name") && !word.isEmpty() && Character.isLetter(word.charAt(0));
    if (wantsName && isTerminal(word)) {
      return report.withNote("`" + word + "` is a terminal of this language, so it is no name");
    }
    return isSymbolic && word.matches("\\p{L}.*") && !isTerminal(word)
        ? report.withNote(
            "a variable of a rule is the name of a sort that may stand there, with any suffix")
        : report;
  }
}
