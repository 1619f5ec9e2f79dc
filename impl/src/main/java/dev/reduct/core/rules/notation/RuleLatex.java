package dev.reduct.core.rules.notation;

import dev.reduct.core.InferenceRule;
import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.markup.Latex;
import dev.reduct.source.Source;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Sets a rule in LaTeX as the book does: in typewriter type, with symbols, subscripts, and the Γ
 * that the notation lets one leave out.
 */
final class RuleLatex {
  private static final Map<String, String> SYMBOLS =
      Map.ofEntries(
          Map.entry("|-", "\\vdash"),
          Map.entry("->", "\\to"),
          Map.entry("-->", "\\longrightarrow"),
          Map.entry("|->", "\\mapsto"),
          Map.entry("==>", "\\Rightarrow"),
          Map.entry("not in", "\\notin"),
          Map.entry("subset", "\\subseteq"),
          Map.entry("empty", "\\emptyset"),
          Map.entry("Gamma", "\\Gamma"),
          Map.entry("Sigma", "\\Sigma"),
          Map.entry("mu", "\\mu"));
  private static final Map<String, String> BINDERS =
      Map.of("lambda", "\\lambda", "All", "\\forall", "Some", "\\exists", "Rec", "\\mu");

  /** Letters, and then a subscript of digits or after an underscore, with primes on either side. */
  private static final Pattern SCRIPTED =
      Pattern.compile("([A-Za-z]+)('*)(?:(\\d+)|_([A-Za-z\\d]+))?('*)");

  private final Tokens in;
  private final StringBuilder latex = new StringBuilder();
  private boolean hasLet;

  private RuleLatex(String claim) {
    this.in = RuleText.tokens(Source.of("<rule>", claim));
  }

  static String of(Clause rule) {
    StringJoiner above = new StringJoiner(" \\qquad ");
    for (int i = 0; i < rule.given().size(); i++) {
      above.add(new RuleLatex(rule.premises().get(i)).set(rule.given().get(i)));
    }
    String below = new RuleLatex(rule.conclusion()).set(rule.inferred());
    return "{\\displaystyle\\frac{" + above + "}{" + below + "}}" + name(rule);
  }

  static String inWords(InferenceRule rule) {
    return Latex.verbatim(rule.conclusion().replace("`", "")) + name(rule);
  }

  private static String name(InferenceRule rule) {
    return "\\ \\mbox{\\footnotesize" + Latex.ruleName(rule.name()) + "}";
  }

  private String set(Claim claim) {
    if (claim instanceof Claim.ForEach loop) {
      do {
        token();
      } while (!in.previous().is(":"));
      return set(loop.claim());
    }
    if (claim instanceof Claim.Judgment judgment && !in.at("Gamma") && !in.at("empty")) {
      if (!judgment.context().isEmpty()) {
        latex.append("$\\Gamma$, ");
      } else if (in.at("|-")) {
        latex.append("$\\Gamma$ ");
      } else if (judgment instanceof Claim.HasType) {
        latex.append("$\\Gamma \\vdash$ ");
      }
    }
    while (!in.atEnd()) {
      token();
    }
    return Latex.typewriter(latex.toString());
  }

  private void token() {
    Token token = in.next();
    if (token.kind() != Token.Kind.STRING && BINDERS.containsKey(token.text())) {
      latex.append('$').append(BINDERS.get(token.text())).append('$');
      return;
    }
    hasLet |= token.is("let");
    if (token.kind() == Token.Kind.STRING) {
      latex.append(Latex.escaped(in.span(token).text()));
    } else if (token.isName()) {
      latex.append(metavariable(RuleText.plain(token)));
    } else {
      String symbol = symbol(token);
      latex.append(symbol == null ? Latex.escaped(token.text()) : "$" + symbol + "$");
    }
    if (!in.atEnd() && in.peek().start() > token.end()) {
      latex.append(' ');
    }
  }

  private @Nullable String symbol(Token token) {
    if (token.is("not") && in.accept("in")) {
      return "\\notin";
    }
    if (token.is("in")) {
      return isKeywordOfLet() ? null : "\\in";
    }
    return SYMBOLS.get(RuleText.isStepArrow(in, token) ? "-->" : token.text());
  }

  /** Tells apart the two uses of {@code in}: a set of labels after it starts with a capital. */
  private boolean isKeywordOfLet() {
    return hasLet && !in.peek().isUpperName();
  }

  private static String metavariable(String name) {
    Matcher parts = SCRIPTED.matcher(name);
    if (!parts.matches()) {
      return Latex.escaped(name);
    }
    String subscript = parts.group(3) == null ? parts.group(4) : parts.group(3);
    String scripts =
        parts.group(2) + parts.group(5) + (subscript == null ? "" : "_{" + subscript + "}");
    return parts.group(1) + (scripts.isEmpty() ? "" : "$" + scripts + "$");
  }
}
