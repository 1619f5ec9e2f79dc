package dev.reduct.ott.print;

import dev.reduct.markup.Latex;
import dev.reduct.markup.MathReader;
import dev.reduct.markup.MathReader.Template;
import dev.reduct.markup.MathRows;
import dev.reduct.ott.grammar.Element;
import dev.reduct.ott.grammar.Grammar;
import dev.reduct.ott.grammar.Production;
import dev.reduct.ott.grammar.Symbol;
import dev.reduct.print.Doc;
import dev.reduct.signature.Sort;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Sets phrases for LaTeX's math mode, by those {@code tex} homs that can do no harm. */
final class TexLettering implements Lettering {
  /**
   * The pen spells names last of all, so each stands between marks until then, after the root that
   * has been set in its place.
   */
  private static final String MARK = "\0";

  private static final Pattern MARKED = Pattern.compile("\0([^\0]*)\0([^\0]*)\0");
  private static final Pattern PLAIN_WORD = Pattern.compile("([a-zA-Z0-9]*)('*)");

  private final Grammar grammar;
  private final Map<String, Optional<Template>> templates = new ConcurrentHashMap<>();

  TexLettering(Grammar grammar) {
    this.grammar = grammar;
  }

  /** Tells whether a phrase with this plain text can be set: no name of it looks like a mark. */
  static boolean canSet(String plain) {
    return !plain.contains(MARK);
  }

  /** Returns what the pen has written, with its names as text. */
  static String finished(String written) {
    return MARKED
        .matcher(written)
        .replaceAll(it -> Matcher.quoteReplacement(spelled(it.group(1), it.group(2))));
  }

  private static String spelled(String root, String name) {
    String rest = name.substring(root.length());
    Matcher word = PLAIN_WORD.matcher(rest);
    if (!word.matches()) {
      return Latex.verbatim(rest);
    }
    String primes = word.group(2).replace("'", "\\prime ");
    boolean isIndex = !root.isEmpty() && !word.group(1).isEmpty();
    return (isIndex ? "{}_{" + word.group(1) + "}" : word.group(1))
        + (primes.isEmpty() ? "" : (isIndex ? "" : "{}") + "^{" + primes + "}");
  }

  @Override
  public String sign(String text) {
    String terminal = text.strip();
    if (terminal.isEmpty()) {
      return text.isEmpty() ? "" : MathRows.BLANK;
    }
    return (text.startsWith(" ") ? MathRows.BLANK : "")
        + constant(grammar.homsOfTerminal(terminal)).orElseGet(() -> byDefault(terminal))
        + (text.endsWith(" ") ? MathRows.BLANK : "");
  }

  private static String byDefault(String terminal) {
    if (terminal.matches("[a-zA-Z][a-zA-Z0-9]*")) {
      return "\\mathbf{" + terminal + "}";
    }
    return switch (terminal) {
      case "{", "}" -> "\\" + terminal;
      case "\\" -> "\\backslash ";
      default -> Latex.inMath(terminal).orElseGet(() -> Latex.verbatim(terminal));
    };
  }

  @Override
  public Object word(Sort sort, String hint, Object piece) {
    // A name that is spelled like a root of its own sort, as alpha1 is, is set like that.
    Symbol symbol = grammar.symbols().spelled(hint);
    String root = symbol != null && symbol.sort() == sort ? symbol.root() : "";
    Optional<String> letter = constant(grammar.homsOfRoot(root));
    if (letter.isPresent()) {
      return Doc.seq(letter.get(), MARK + root + MARK, piece, MARK);
    }
    Doc name = Doc.seq(MARK + MARK, piece, MARK);
    return template(grammar.homsOf(sort))
        .filter(it -> it.quotations().size() == 1)
        .map(it -> filled(it, gap -> name))
        .orElseGet(() -> Doc.seq("\\mathit{", name, "}"));
  }

  @Override
  public Doc form(Production production, List<Object> parts, List<Object> usual) {
    return template(production.homs())
        .flatMap(it -> pieces(it, production, parts).map(pieces -> filled(it, pieces::get)))
        .orElseGet(() -> Doc.seq(usual.toArray()));
  }

  /** Returns what each quotation means, unless one is unknown, or repeats a part and its scope. */
  private Optional<List<Object>> pieces(Template hom, Production production, List<Object> parts) {
    List<Element.Part> elements = Element.partsOf(production.elements());
    Set<Integer> used = new HashSet<>();
    List<Object> pieces = new ArrayList<>();
    for (String quotation : hom.quotations()) {
      int part =
          IntStream.range(0, elements.size())
              .filter(i -> !used.contains(i) && isQuoted(elements.get(i), quotation))
              .findFirst()
              .orElse(-1);
      if (part < 0 && !production.terminals().contains(quotation)) {
        return Optional.empty();
      }
      used.add(part);
      pieces.add(part < 0 ? sign(quotation) : parts.get(part));
    }
    return Optional.of(pieces);
  }

  private static boolean isQuoted(Element.Part part, String quotation) {
    return switch (part) {
      case Element.Slot it -> it.symbol().toString().equals(quotation);
      case Element.Repeat it ->
          (quotation.contains("..") || quotation.startsWith("</"))
              && Element.partsOf(it.unit()).stream()
                  .allMatch(
                      each ->
                          each instanceof Element.Slot slot
                              && quotation.contains(slot.symbol().root()));
    };
  }

  private static Doc filled(Template template, IntFunction<Object> gap) {
    List<Object> pieces = new ArrayList<>(List.of(template.pieces().getFirst()));
    for (int i = 0; i < template.quotations().size(); i++) {
      pieces.add(gap.apply(i));
      pieces.add(template.pieces().get(i + 1));
    }
    return Doc.seq(pieces.toArray());
  }

  private Optional<String> constant(Map<String, String> homs) {
    return template(homs).filter(it -> it.quotations().isEmpty()).map(it -> it.pieces().getFirst());
  }

  private Optional<Template> template(Map<String, String> homs) {
    return Optional.ofNullable(homs.get("tex"))
        .flatMap(hom -> templates.computeIfAbsent(hom, MathReader::read));
  }
}
