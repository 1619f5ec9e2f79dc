package dev.reduct.ott.parse;

import dev.reduct.ott.grammar.Grammar;
import dev.reduct.ott.grammar.Production;
import dev.reduct.ott.grammar.Symbol;
import dev.reduct.signature.Sort;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Sizes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tokens of a grammar, each kind under a number. */
final class Vocabulary {
  static final int END = 0;
  static final int DOTS = 1;
  static final int OPENER = 2;

  /** All of a comprehension from its {@code //} on. */
  static final int BOUNDS = 3;

  static final Pattern BOUNDS_TEXT =
      Pattern.compile(
          "//(?:\\s*+[^\\s/]++\\s*+//)?\\s*+([\\w']++)(?:\\s++IN\\s++(?:([01])\\s*+\\.{2,4}\\s*+)?([\\w']++(?:-1)?))?\\s*+/>");
  private static final Pattern DOTS_TEXT = Pattern.compile("\\.{2,4}");
  private static final Pattern ANNOTATION = Pattern.compile(":([\\w']++):");
  private static final Pattern NUMERAL = Pattern.compile("-?[0-9]++");
  private static final Pattern NAME_OF_NUMBERS = Pattern.compile("[ijkmn]|int|nat|num");

  // The penalties of readings that count only if there is no better one.
  private static final int UNLIKELY = 2;
  private static final int FAR_FETCHED = 16;

  private static final int LONGEST_NUMERAL = 100_000;

  /** A token that ends at {@code end}. An atom has its tree. */
  record Token(int kind, int start, int end, int penalty, @Nullable Tree tree) {}

  /** A hint such as {@code :t_app:}, which names the production that starts after it. */
  record Annotation(@Nullable Production production, int end) {}

  private final Grammar grammar;
  private final List<String> descriptions = new ArrayList<>(List.of("the end", "", "", ""));
  private final Map<String, Integer> terminals = new HashMap<>();
  private final Map<Character, List<String>> terminalsByInitial = new HashMap<>();
  private final Map<Sort, Integer> atoms = new HashMap<>();
  private final Set<String> keywords = new HashSet<>();
  private final List<Sort> sortsWithLeaves;

  Vocabulary(Grammar grammar) {
    this.grammar = grammar;
    Stream.of("(", ")").forEach(this::addTerminal);
    for (Production production : grammar.productions()) {
      production.terminals().forEach(this::addTerminal);
      if (production.kind() == Production.Kind.FORM
          || production.kind() == Production.Kind.JUDGMENT) {
        keywords.addAll(production.terminals());
      }
    }
    for (Sort sort : grammar.sorts()) {
      atoms.put(sort, descriptions.size());
      descriptions.add(
          grammar.isMetavariable(sort)
              ? (sort.leaves() == Sort.Leaves.NUMBERS ? "a number" : "a name")
              : "");
    }
    sortsWithLeaves =
        grammar.sorts().stream()
            .filter(it -> grammar.isMetavariable(it) || it.leaves() == Sort.Leaves.NUMBERS)
            .toList();
  }

  private void addTerminal(String text) {
    if (terminals.putIfAbsent(text, descriptions.size()) == null) {
      descriptions.add("`" + text + "`");
      terminalsByInitial.computeIfAbsent(text.charAt(0), it -> new ArrayList<>()).add(text);
    }
  }

  int terminal(String text) {
    return Objects.requireNonNull(terminals.get(text));
  }

  int atom(Sort sort) {
    return Objects.requireNonNull(atoms.get(sort));
  }

  /** Returns how a message calls this kind of token; nothing, if only rules have it. */
  String describe(int kind) {
    return descriptions.get(kind);
  }

  boolean isTerminal(String word) {
    return terminals.containsKey(word);
  }

  boolean isKeyword(String word) {
    return keywords.contains(word);
  }

  /** Returns every token that starts at {@code at}, within {@code phrase}. */
  List<Token> tokensAt(Span phrase, int at, boolean isSymbolic) {
    String text = phrase.source().text();
    List<Token> tokens = new ArrayList<>();
    if (at == phrase.end()) {
      return List.of(new Token(END, at, at, 0, null));
    }
    for (String terminal : terminalsByInitial.getOrDefault(text.charAt(at), List.of())) {
      int end = at + terminal.length();
      if (end <= phrase.end()
          && text.startsWith(terminal, at)
          && !splitsWord(text, end, phrase.end(), isSymbolic)) {
        tokens.add(new Token(terminal(terminal), at, end, 0, null));
      }
    }
    if (isSymbolic) {
      addSymbolic(phrase, at, tokens);
    } else if (text.charAt(at) == '?' && at + 1 < phrase.end()) {
      int end = endOfWord(text, at + 1, phrase.end());
      Symbol symbol = grammar.symbols().spelled(text.substring(at + 1, end));
      if (symbol != null) {
        tokens.add(
            new Token(
                atom(symbol.sort()),
                at,
                end,
                0,
                new Tree.Question(symbol, phrase.source().span(at, end))));
      }
    }
    addLeaves(phrase, at, isSymbolic, tokens);
    return tokens;
  }

  private static boolean splitsWord(String text, int end, int limit, boolean isSymbolic) {
    return end < limit
        && Character.isLetterOrDigit(text.charAt(end - 1))
        && (isSymbolic ? Character.isLetterOrDigit(text.charAt(end)) : isInWord(text.charAt(end)))
        && !isLambda(text.charAt(end - 1));
  }

  private static boolean isLambda(int c) {
    return c == 'λ' || c == 'Λ' || c == 'μ' || c == 'Π' || c == 'Σ';
  }

  private void addSymbolic(Span phrase, int at, List<Token> tokens) {
    String text = phrase.source().text();
    grammar
        .symbols()
        .at(text, at, phrase.end())
        .forEach(
            (end, symbol) -> {
              int penalty = isTerminal(text.substring(at, end)) ? UNLIKELY : 0;
              for (Sort sort : grammar.symbols().sortsOf(symbol.root())) {
                Tree variable =
                    new Tree.Variable(
                        new Symbol(sort, symbol.root(), symbol.suffix()),
                        phrase.source().span(at, end));
                tokens.add(
                    new Token(
                        atom(sort), at, end, penalty + (sort == symbol.sort() ? 0 : 1), variable));
              }
            });
    if (text.startsWith("</", at)) {
      tokens.add(new Token(OPENER, at, at + 2, 0, null));
    }
    for (int kind : new int[] {DOTS, BOUNDS}) {
      Matcher matcher =
          (kind == DOTS ? DOTS_TEXT : BOUNDS_TEXT).matcher(text).region(at, phrase.end());
      if (matcher.lookingAt()) {
        tokens.add(new Token(kind, at, matcher.end(), 0, null));
      }
    }
  }

  private void addLeaves(Span phrase, int at, boolean isSymbolic, List<Token> tokens) {
    String text = phrase.source().text();
    char initial = text.charAt(at);
    if (!isInWord(initial) && initial != '-') {
      return;
    }
    Matcher numeral = NUMERAL.matcher(text).region(at, phrase.end());
    boolean isNumeral =
        numeral.lookingAt() && endOfWord(text, numeral.end(), phrase.end()) == numeral.end();
    int end = isNumeral ? numeral.end() : endOfWord(text, at, phrase.end());
    String word = text.substring(at, end);
    if (isNumeral && word.length() > LONGEST_NUMERAL) {
      throw Sizes.tooLarge(
          phrase.source().span(at, at + 1), "this numeral has over 100,000 digits");
    }
    boolean isReserved =
        keywords.contains(word)
            || initial == '\''
            || (isLambda(initial) && isTerminal(String.valueOf(initial)));
    if (word.isEmpty() || (isReserved && !isNumeral)) {
      return;
    }
    Symbol symbol = grammar.symbols().spelled(word);
    for (Sort sort : sortsWithLeaves) {
      boolean hasLex = grammar.homsOf(sort).containsKey("lex") || isNumeral;
      if (takes(sort, word, isNumeral) && (!isSymbolic || (hasLex && symbol == null))) {
        Tree atom = new Tree.Atom(sort, word, phrase.source().span(at, end));
        tokens.add(new Token(atom(sort), at, end, penalty(sort, word, symbol, isNumeral), atom));
      }
    }
  }

  private boolean takes(Sort sort, String word, boolean isNumeral) {
    if (sort.leaves() == Sort.Leaves.NUMBERS) {
      return isNumeral;
    }
    char initial = word.charAt(0);
    return switch (grammar.homsOf(sort).getOrDefault("lex", "")) {
      case "alphanum" -> Character.isLetter(initial);
      case "Alphanum" -> Character.isUpperCase(initial);
      case "alphanum0" -> Character.isLetterOrDigit(initial);
      default -> initial != '-';
    };
  }

  /** Where a word could be of several sorts, it is of the one whose names it resembles most. */
  private int penalty(Sort sort, String word, @Nullable Symbol symbol, boolean isNumeral) {
    if (isNumeral) {
      return switch (sort.leaves()) {
        case NUMBERS -> isTerminal(word) || word.startsWith("-") ? UNLIKELY : 0;
        case NAMES -> FAR_FETCHED + UNLIKELY;
        default -> FAR_FETCHED + (NAME_OF_NUMBERS.matcher(sort.hint()).matches() ? 0 : 1);
      };
    }
    if (isTerminal(word)) {
      return FAR_FETCHED;
    }
    if (symbol != null && symbol.sort() == sort) {
      return 0;
    }
    boolean isUpperCase =
        Character.isUpperCase(sort.hint().charAt(0))
            || "Alphanum".equals(grammar.homsOf(sort).get("lex"));
    boolean hasItsCase = Character.isUpperCase(word.charAt(0)) == isUpperCase;
    boolean isLiteral =
        sort.leaves() != Sort.Leaves.NAMES && NAME_OF_NUMBERS.matcher(sort.hint()).matches();
    return (hasItsCase ? UNLIKELY : 3 * UNLIKELY)
        + (sort.leaves() == Sort.Leaves.NAMES ? 0 : 1)
        + (isLiteral ? 1 : 0);
  }

  @Nullable Annotation annotationAt(Span phrase, int at) {
    String text = phrase.source().text();
    if (at == phrase.end() || text.charAt(at) != ':') {
      return null;
    }
    Matcher matcher = ANNOTATION.matcher(text).region(at, phrase.end());
    if (!matcher.lookingAt()) {
      return null;
    }
    Production production = grammar.find(matcher.group(1));
    boolean isKnown = production != null || Set.of("concrete", "deeper").contains(matcher.group(1));
    return isKnown ? new Annotation(production, matcher.end()) : null;
  }

  static int endOfWord(String text, int start, int limit) {
    int end = start;
    while (end < limit && isInWord(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private static boolean isInWord(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '\'';
  }
}
