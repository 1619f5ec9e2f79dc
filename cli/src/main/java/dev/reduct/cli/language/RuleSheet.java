package dev.reduct.cli.language;

import dev.reduct.core.InferenceRule;
import java.util.List;
import java.util.stream.Collectors;

/** The rules of a calculus as a document for {@code pdflatex}, with a line of LaTeX for each. */
final class RuleSheet {
  private static final String OPENING =
      """
      \\documentclass{article}
      \\usepackage{graphicx}
      \\usepackage[margin=2cm]{geometry}
      % Sets a rule, and shrinks one that is wider than the page.
      \\newsavebox\\rulebox
      \\newcommand\\inferencerule[1]{\\sbox\\rulebox{$#1$}\\hspace{1em}%
        \\ifdim\\wd\\rulebox>0.95\\linewidth \\resizebox{0.95\\linewidth}{!}{\\usebox\\rulebox}%
        \\else \\usebox\\rulebox \\fi \\hspace{1em}}
      \\begin{document}
      \\centering \\lineskiplimit=3ex \\lineskip=3ex
      """;

  private RuleSheet() {}

  static String of(List<InferenceRule> rules) {
    return rules.stream()
        .map(rule -> "\\inferencerule{" + rule.toLatex() + "}\n")
        .collect(Collectors.joining("", OPENING, "\\end{document}\n"));
  }
}
