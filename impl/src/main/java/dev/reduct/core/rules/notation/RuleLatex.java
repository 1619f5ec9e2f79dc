package dev.reduct.core.rules.notation;

import dev.reduct.core.InferenceRule;
import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.source.Source;
import java.util.Map;
import java.util.stream.Collectors;

/** Sets a rule in LaTeX, token by token, with the spacing that its author chose. */
final class RuleLatex {
  private static final Map<String, String> SIGNS =
      Map.ofEntries(
          Map.entry("lambda", "\\lambda"),
          Map.entry("->", "\\to"),
          Map.entry("-->", "\\longrightarrow"),
          Map.entry("==>", "\\Rightarrow"),
          Map.entry("|-", "\\vdash"),
          Map.entry("<:", "\\mathrel{<:}"),
          Map.entry("{", "\\{"),
          Map.entry("}", "\\}"),
          Map.entry("{|", "\\{|"),
          Map.entry("|}", "|\\}"),
          Map.entry("&", "\\&"),
          Map.entry("&&", "\\&\\&"),
          Map.entry("%", "\\%"),
          Map.entry("All", "\\forall"),
          Map.entry("Some", "\\exists"),
          Map.entry("Rec", "\\mu"),
          Map.entry("Gamma", "\\Gamma"),
          Map.entry("Sigma", "\\Sigma"),
          Map.entry("mu", "\\mu"),
          Map.entry("subset", "\\subseteq"),
          Map.entry("_", "\\_"));

  private RuleLatex() {}

  static String of(InferenceRule rule) {
    String name = "\\quad\\text{(" + escaped(rule.name()) + ")}";
    if (!rule.isInNotation()) {
      return "\\text{" + escaped(rule.conclusion().replace("`", "")) + "}" + name;
    }
    String above =
        rule.premises().stream().map(RuleLatex::formula).collect(Collectors.joining(" \\qquad "));
    return "\\dfrac{" + above + "}{" + formula(rule.conclusion()) + "}" + name;
  }

  private static String formula(String claim) {
    Tokens tokens = new Tokens(RuleText.LEXICON, Source.of("<rule>", claim));
    StringBuilder formula = new StringBuilder();
    int end = 0;
    while (!tokens.atEnd()) {
      Token token = tokens.next();
      formula
          .append(token.start() > end ? "\\ " : "")
          .append('{')
          .append(symbol(token))
          .append('}');
      end = token.end();
    }
    return formula.toString();
  }

  private static String symbol(Token token) {
    if (token.kind() == Token.Kind.STRING) {
      return "\\texttt{\"" + escaped(token.text()) + "\"}";
    }
    String plain =
        switch (token.kind()) {
          case RESERVED -> "\\mathsf{" + token.text() + "}";
          case NAME -> metavariable(token.text());
          default -> token.text();
        };
    return SIGNS.getOrDefault(token.text(), plain);
  }

  private static String metavariable(String name) {
    String bare = name.replace("'", "");
    String subscript = bare.replaceFirst("^[A-Za-z]*", "");
    String stem = bare.substring(0, bare.length() - subscript.length());
    String lowered = subscript.replaceFirst("^_", "").replace("_", ",");
    return "\\mathit{"
        + stem
        + "}"
        + "'".repeat(name.length() - bare.length())
        + (lowered.isEmpty() ? "" : "_{" + lowered + "}");
  }

  private static String escaped(String text) {
    StringBuilder escaped = new StringBuilder();
    for (char c : text.toCharArray()) {
      boolean isSpecial = "\\{}$&#^_%~<>|".indexOf(c) >= 0;
      escaped.append(
          isSpecial ? "\\texttt{\\symbol{" + (int) c + "}}" : c < ' ' ? " " : String.valueOf(c));
    }
    return escaped.toString();
  }
}
