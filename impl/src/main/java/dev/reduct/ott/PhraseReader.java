package dev.reduct.ott;

import dev.reduct.binding.internal.Node;
import dev.reduct.language.Phrase;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.ott.compile.Semantics;
import dev.reduct.ott.compile.Trees;
import dev.reduct.ott.grammar.Element;
import dev.reduct.ott.grammar.Production;
import dev.reduct.ott.parse.Parsed;
import dev.reduct.ott.parse.Parser;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf;
import dev.reduct.signature.Leaf.Literal;
import dev.reduct.signature.Leaf.Var;
import dev.reduct.signature.Sort;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.source.internal.Sizes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads the phrases that a user writes. All that one reader reads has one deadline. */
record PhraseReader(DefinedLanguage language, Meter meter) {
  PhraseReader(DefinedLanguage language) {
    this(language, new Meter(language.limits));
  }

  static Span whole(Source source) {
    if (source.text().length() > Sizes.SOURCE) {
      throw Sizes.sourceTooLarge(source.name());
    }
    return source.span(0, source.text().length());
  }

  List<Phrase> all(Source source) {
    List<Phrase> phrases = new ArrayList<>();
    Rejection.checkEach(lines(whole(source)), line -> phrases.add(any(line)));
    return List.copyOf(phrases);
  }

  private static List<Span> lines(Span file) {
    String text = file.source().text();
    List<Span> phrases = new ArrayList<>();
    int end;
    for (int start = text.startsWith("\uFEFF") ? 1 : 0; start < text.length(); start = end + 1) {
      end = start;
      while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
        end++;
      }
      String line = text.substring(start, end);
      String content = line.replace('\u00A0', ' ').strip();
      if (content.startsWith("%!")) {
        // As a comment it would be ignored in silence, and could never be given a meaning.
        throw new Rejection(
            Report.of(
                    "bad-directive",
                    file.source().span(start, end),
                    "a file of phrases has no directives")
                .withHelp("move it to the definition, or write `% !` for a comment"));
      }
      if (!content.isEmpty() && !content.startsWith("%")) {
        boolean continues = line.charAt(0) != content.charAt(0) && !phrases.isEmpty();
        phrases.add(file.source().span(continues ? phrases.removeLast().start() : start, end));
      }
    }
    return phrases;
  }

  /** A program or a judgment is meant wherever the text can be one. */
  Phrase any(Span text) {
    Semantics semantics = language.semantics;
    List<Sort> likely = new ArrayList<>();
    Optional.ofNullable(semantics.typing()).ifPresent(it -> likely.add(it.program()));
    Optional.ofNullable(semantics.running())
        .ifPresent(it -> likely.addAll(List.of(it.program(), it.stateSort())));
    likely.add(semantics.grammar().formulas());
    try {
      return of(text, likely);
    } catch (Rejection first) {
      if (!first.report().kind().equals("syntax")) {
        throw first;
      }
      List<Sort> others =
          semantics.grammar().sorts().stream()
              .filter(it -> !semantics.grammar().isMetavariable(it))
              .toList();
      try {
        return of(text, others);
      } catch (Rejection second) {
        // Without a sort of programs, the first try says nothing of a term.
        throw likely.size() == 1 || !second.report().kind().equals("syntax") ? second : first;
      }
    }
  }

  Phrase of(Span text, List<Sort> sorts) {
    Parser parser = language.semantics.parser();
    Parsed parsed =
        LimitReached.rejecting("parsing", text, () -> parser.concrete(text, sorts, meter::poll));
    Parsed.Ambiguity ambiguity = parsed.ambiguity();
    if (ambiguity != null) {
      throw new Rejection(
          Report.of("ambiguous", ambiguity.place(), "this can be read in more than one way")
              .withNote("as " + ambiguity.first())
              .withNote("or as " + ambiguity.second())
              .withHelp(
                  "add parentheses, or put `:name:` before a form, or give the definition a `parsing` line"));
    }
    Trees trees = Trees.concrete();
    Node node = trees.nodeOf(parsed.tree());
    Sort own =
        node instanceof Leaf leaf
            ? leaf.sort()
            : language.grammar().productionOf(((Form) node).constructor()).sort();
    Sort sort =
        sorts.stream()
            .filter(it -> it.includes(own) || it.family() == own.family())
            .findFirst()
            .orElse(own);
    return new DefinedPhrase(language, node, sort, trees.isPlain());
  }

  /** Returns the name, word or number that the parser reads, so that it prints as such text too. */
  Optional<Leaf> leaf(Sort sort, String word) {
    boolean hasSign = sort.shapes().size() == 1 && sort.leaves() == Sort.Leaves.NAMES;
    return bareLeaf(sort, word)
        .or(() -> hasSign ? bareLeaf(sort, decorated(sort, word)) : Optional.empty());
  }

  private Optional<Leaf> bareLeaf(Sort sort, String text) {
    Node node;
    try {
      node = language.own(of(whole(Source.of("<text>", text)), List.of(sort))).node();
    } catch (Rejection rejection) {
      if (rejection.report().isLimit()) {
        throw Diagnostics.of(rejection.report()).toException();
      }
      return Optional.empty();
    }
    return switch (node) {
      case Var it -> Optional.of(Leaf.spelled(it.sort(), it.name().text(), null));
      case Literal it -> Optional.of(new Literal(it.sort(), it.value(), null));
      default -> Optional.empty();
    };
  }

  private String decorated(Sort sort, String word) {
    Production production = language.grammar().productionOf(sort.shapes().getFirst().constructor());
    return production.elements().stream()
        .map(it -> it instanceof Element.Terminal sign ? sign.text() : word)
        .collect(Collectors.joining(" "));
  }
}
