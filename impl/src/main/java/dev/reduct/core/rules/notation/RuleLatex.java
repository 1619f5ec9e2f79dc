package dev.reduct.core.rules.notation;

import dev.reduct.core.InferenceRule;
import dev.reduct.markup.Latex;
import java.util.stream.Collectors;

/** Sets a rule in LaTeX, in the type that derivations have. */
final class RuleLatex {
  private RuleLatex() {}

  static String of(InferenceRule rule) {
    String name = "\\ {\\scriptsize" + Latex.verbatim(rule.name()) + "}";
    if (!rule.isInNotation()) {
      return Latex.verbatim(rule.conclusion().replace("`", "")) + "\\mbox{" + name + "}";
    }
    String above = rule.premises().stream().map(Latex::code).collect(Collectors.joining("\\qquad"));
    return "{\\displaystyle\\frac{"
        + above
        + "}{"
        + Latex.code(rule.conclusion())
        + "}}\\mbox{"
        + name
        + "}";
  }
}
