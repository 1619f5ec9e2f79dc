package dev.reduct.ott.read;

import dev.reduct.ott.read.Declaration.Alternative;
import dev.reduct.ott.read.Declaration.Inference;
import dev.reduct.ott.read.Declaration.Root;
import dev.reduct.source.Source;
import dev.reduct.source.Span;
import dev.reduct.source.internal.ErrorLog;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.source.internal.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads one file. After an error it goes on at the next block. */
final class SourceReader {
  private static final Set<String> BLOCKS =
      Set.of(
          "metavar",
          "indexvar",
          "grammar",
          "embed",
          "homs",
          "subrules",
          "contextrules",
          "substitutions",
          "freevars",
          "parsing",
          "defns",
          "defn",
          "funs",
          "fun",
          "begincoqsection",
          "endcoqsection",
          "coqvariable");
  private static final Pattern RULE_LINE =
      Pattern.compile("-{4,}+[^:]*+::\\s*+'?([^\\s{]*?)'?\\s*(\\{\\{.*|%.*)?");

  private static final String JUDGMENT = "t --> t' :: :: step :: E_ by";

  private final Scanner in;
  private final ErrorLog errors;
  private final List<Declaration> declarations = new ArrayList<>();
  private String rulePrefix = "";

  private SourceReader(Source source, ErrorLog errors) {
    this.in = new Scanner(source);
    this.errors = errors;
  }

  static List<Declaration> read(Source source, ErrorLog errors) {
    SourceReader reader = new SourceReader(source, errors);
    reader.blocks();
    reader.declarations.addAll(DirectiveReader.read(reader.in.directiveLines(), errors));
    return reader.declarations;
  }

  private void blocks() {
    while (errors.attempt(() -> !in.atEnd(), () -> false)) {
      Word start = in.peek();
      try {
        block();
      } catch (Rejection rejection) {
        errors.add(rejection.report());
        if (!in.hasPassed(start)) {
          in.skipLine();
        }
        skipUntil(line -> false);
      }
    }
  }

  /** Skips to a line that starts a block, or that is {@code wanted}. */
  private void skipUntil(Predicate<Span> wanted) {
    while (in.hasMoreLines() && !startsBlock(in.peekLine()) && !wanted.test(in.peekLine())) {
      in.skipLine();
    }
  }

  private void block() {
    if (!seesBlock()) {
      Report stray = in.expected("a block, such as `metavar`, `grammar` or `defns`").report();
      throw new Rejection(Suggestions.suggesting(stray, in.peek().text(), BLOCKS));
    }
    Word keyword = in.next();
    Rejection.ifInterrupted("reading", keyword.place());
    switch (keyword.text()) {
      case "metavar", "indexvar" -> metavar(keyword.is("indexvar"));
      case "grammar" -> each(this::nonterminal);
      case "subrules" -> each(this::subrule);
      case "contextrules" -> each(this::contextRule);
      case "substitutions", "freevars" -> each(() -> variables(keyword.is("substitutions")));
      case "parsing" -> each(this::priority);
      case "homs" -> homs();
      case "defns", "funs" -> header(keyword.is("defns"));
      case "defn" -> judgment();
      case "fun" -> function();
      default -> skipProverText();
    }
  }

  private void each(Runnable item) {
    while (!in.atEnd() && !seesBlock()) {
      item.run();
    }
  }

  private boolean seesBlock() {
    Word next = in.peek();
    return next.is(next.text()) && BLOCKS.contains(next.text());
  }

  private static boolean startsBlock(Span line) {
    return BLOCKS.contains(line.text().split("\\s", 2)[0]);
  }

  private void skipProverText() {
    each(
        () -> {
          if (in.homs().isEmpty() && !in.accept(",") && !in.accept("::=")) {
            in.name("a hom");
          }
        });
  }

  private void metavar(boolean isIndex) {
    List<Root> roots = roots();
    in.expect("::=");
    declarations.add(new Declaration.Metavar(roots, in.homs(), isIndex));
  }

  private List<Root> roots() {
    List<Root> roots = new ArrayList<>();
    do {
      Word name = in.name("the name of a sort");
      if (name.text().isEmpty()) {
        throw Scanner.error(name.place(), "the name of a sort cannot be empty");
      }
      roots.add(new Root(name, in.homs()));
    } while (in.accept(","));
    return roots;
  }

  private void nonterminal() {
    List<Root> roots = roots();
    if (!in.accept("::")) {
      Report report =
          in.expected("`::`").report().withNote("a nonterminal starts as in `t, u :: t_ ::=`");
      throw new Rejection(Suggestions.suggesting(report, roots.getFirst().name().text(), BLOCKS));
    }
    String prefix = prefix();
    in.expect("::=");
    Map<String, String> homs = in.homs();
    List<Alternative> alternatives = new ArrayList<>();
    while (in.accept("|")) {
      try {
        alternatives.add(alternative(prefix));
      } catch (Rejection rejection) {
        errors.add(rejection.report());
        skipUntil(line -> line.text().startsWith("|") || line.text().contains("::="));
      }
    }
    if (homs.containsKey("aux")) {
      Word name = roots.getFirst().name();
      Word bare = new Word(name + "_aux", name.place());
      roots.add(new Root(bare, Map.of()));
      alternatives.add(annotated(bare, prefix, homs.get("aux")));
    }
    declarations.add(new Declaration.Nonterminal(roots, homs, alternatives));
  }

  /**
   * Ott's options say whether phrases have what an {@code aux} hom puts around them. As a
   * meta-production it is read just where nothing else fits.
   */
  private static Alternative annotated(Word bare, String prefix, String hom) {
    List<Word> elements =
        Stream.of(hom.split("\\s+"))
            .map(it -> it.equals("_") ? bare : new Word(it, bare.place()))
            .toList();
    Word name = prefix.isEmpty() ? bare : new Word(prefix + "aux", bare.place());
    return new Alternative(name, elements, List.of("M"), List.of(), Map.of());
  }

  private String prefix() {
    return in.name("a prefix for names, such as `t_` or `''`").text();
  }

  private Alternative alternative(String prefix) {
    List<Word> elements = in.elements();
    List<String> flags = flags("| t1 t2 :: :: app");
    Declaration.Homs rest = nameAndHoms(prefix);
    return new Alternative(rest.production(), elements, flags, rest.bindSpecs(), rest.homs());
  }

  private Declaration.Homs nameAndHoms(String prefix) {
    Word name = prefixed(prefix, in.name("the name of the production"));
    List<List<Word>> bindSpecs = new ArrayList<>();
    Map<String, String> homs = in.homs();
    while (in.peek().is("(+")) {
      bindSpecs.add(bindSpec(in.next()));
      homs.putAll(in.homs());
    }
    return new Declaration.Homs(name, bindSpecs, homs);
  }

  private List<String> flags(String example) {
    List<String> flags = new ArrayList<>();
    Word first = in.peek();
    while (in.seesName() && !seesBlock()) {
      flags.add(in.next().text());
    }
    if (!in.accept("::")) {
      throw new Rejection(
          Report.of("syntax", first.place(), "expected a second `::` before the name")
              .withHelp("flags stand between the two, and may be absent, as in `" + example + "`"));
    }
    return flags;
  }

  private List<Word> bindSpec(Word opener) {
    List<Word> words = new ArrayList<>();
    while (!in.accept("+)")) {
      if (in.atEnd() || in.peek().is("|") || in.peek().is("{{")) {
        throw Scanner.error(opener.place(), "this bind spec has no `+)`");
      }
      words.add(in.next());
    }
    return words;
  }

  private void subrule() {
    Word lower = in.name("a nonterminal");
    in.expect("<::");
    declarations.add(new Declaration.Subrule(lower, in.name("a nonterminal")));
    in.homs();
  }

  private void contextRule() {
    Word context = in.name("a nonterminal");
    in.expect("_::");
    Word whole = in.name("a nonterminal");
    in.expect("::");
    declarations.add(new Declaration.ContextRule(context, whole, in.name("a nonterminal")));
    in.homs();
  }

  private void variables(boolean isSubstitution) {
    if (isSubstitution && !in.accept("single") && !in.accept("multiple")) {
      throw in.expected("`single` or `multiple`");
    }
    declarations.add(
        new Declaration.Variables(in.name("a nonterminal"), in.name("a metavariable")));
    in.expect("::");
    in.name("the name of the function");
    in.homs();
  }

  private void priority() {
    Word first = in.name("a production");
    if (!Set.of("<=", "left", "right", "non").contains(in.peek().text())) {
      throw in.expected("`<=`, `left`, `right` or `non`");
    }
    declarations.add(new Declaration.Priority(first, in.next().text(), in.name("a production")));
  }

  private void homs() {
    String prefix = prefix();
    while (in.accept("::")) {
      declarations.add(nameAndHoms(prefix));
    }
  }

  private void header(boolean hasPrefix) {
    Word name = in.name("a name for the group");
    if (hasPrefix) {
      declarations.add(new Declaration.Group(name));
      in.expect("::");
      rulePrefix = prefix();
    }
    in.expect("::=");
    in.homs();
  }

  private void judgment() {
    List<Word> elements = in.elements();
    flags(JUDGMENT);
    Word name = prefixed(rulePrefix, in.name("the name of the judgment"));
    if (!in.accept("::")) {
      throw new Rejection(
          in.expected("`::`").report().withHelp("a judgment is declared as in `" + JUDGMENT + "`"));
    }
    String prefix = rulePrefix + prefix();
    Alternative form = new Alternative(name, elements, List.of(), List.of(), in.homs());
    in.expect("by");
    List<Inference> rules = new ArrayList<>();
    declarations.add(new Declaration.Judgment(form, rules));
    for (List<Span> lines : paragraphs()) {
      try {
        rules.add(inference(prefix, lines));
      } catch (Rejection rejection) {
        errors.add(rejection.report());
      }
    }
  }

  private static Inference inference(String prefix, List<Span> lines) {
    int bar = 0;
    while (bar < lines.size() && !lines.get(bar).text().startsWith("----")) {
      bar++;
    }
    if (bar == lines.size()) {
      throw new Rejection(
          Report.of("syntax", lines.getFirst(), "this rule has no line such as `---- :: Name`")
              .withNote("that line has at least four dashes, and an empty line ends a rule"));
    }
    Span line = lines.get(bar);
    Matcher name = RULE_LINE.matcher(line.text());
    if (!name.matches()) {
      throw Scanner.error(line, "expected `::` and the name of the rule after this line");
    }
    if (bar == lines.size() - 1) {
      throw Scanner.error(line, "this rule has no conclusion");
    }
    if (lines.stream().skip(bar + 1L).anyMatch(it -> it.text().startsWith("----"))) {
      throw Scanner.error(lines.get(bar + 1), "an empty line must follow the conclusion of a rule");
    }
    Span place = line.source().span(line.start() + name.start(1), line.start() + name.end(1));
    Span conclusion = line.source().span(lines.get(bar + 1).start(), lines.getLast().end());
    return new Inference(
        new Word(prefix + name.group(1), place), lines.subList(0, bar), conclusion);
  }

  private void function() {
    List<Word> elements = in.elements();
    Word result = in.name("the sort of the result");
    in.expect("::");
    Word name = in.name("the name of the function");
    Alternative form = new Alternative(name, elements, List.of("M"), List.of(), in.homs());
    in.expect("by");
    List<Span> clauses = paragraphs().stream().flatMap(List::stream).toList();
    declarations.add(new Declaration.Function(form, result, clauses));
  }

  /** Returns the lines up to the next block, in the groups that empty lines divide. */
  private List<List<Span>> paragraphs() {
    List<List<Span>> paragraphs = new ArrayList<>();
    boolean isOpen = false;
    while (in.hasMoreLines() && !startsBlock(in.peekLine())) {
      String line = in.peekLine().text();
      if ((line.startsWith("%") || line.equals(">>")) && in.skipComment()) {
        continue;
      }
      if (line.matches("\\{\\{\\s*com\\b.*")) {
        in.homs();
        isOpen = false;
        continue;
      }
      if (!line.isEmpty()) {
        if (!isOpen) {
          paragraphs.add(new ArrayList<>());
        }
        paragraphs.getLast().add(in.peekLine());
      }
      isOpen = !line.isEmpty();
      in.skipLine();
    }
    return paragraphs;
  }

  private static Word prefixed(String prefix, Word name) {
    return new Word(prefix + name.text(), name.place());
  }
}
