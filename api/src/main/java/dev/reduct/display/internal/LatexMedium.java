package dev.reduct.display.internal;

import dev.reduct.derivation.Derivation;
import dev.reduct.derivation.internal.ProofTrees;
import java.util.function.Consumer;

/** A document whose pages are each as large as their proof tree. */
public final class LatexMedium extends Medium {
  private static final String PREAMBLE =
      """
      \\documentclass{article}
      \\usepackage{amssymb,ebproof}
      \\ebproofset{right label template=\\footnotesize\\inserttext}
      % Each tree gets a page of its own size. In your document, copy only the prooftree.
      \\newsavebox\\tree
      \\hoffset=-0.5in \\voffset=-0.5in
      \\newenvironment{fitted}{\\begin{lrbox}{\\tree}}{\\end{lrbox}%
        \\pdfpagewidth=\\dimexpr\\wd\\tree+1in\\relax
        \\pdfpageheight=\\dimexpr\\ht\\tree+\\dp\\tree+1in\\relax
        \\shipout\\box\\tree}
      \\begin{document}""";

  private final Consumer<String> lines;

  public LatexMedium(Consumer<String> lines) {
    this.lines = lines;
    lines.accept(PREAMBLE);
  }

  @Override
  public void print(String line) {
    comment("% ", line, lines);
  }

  @Override
  public void show(Derivation derivation) {
    for (String tree : ProofTrees.of(derivation)) {
      lines.accept("\\begin{fitted}\n" + tree + "\n\\end{fitted}");
    }
  }

  @Override
  void end() {
    lines.accept("\\end{document}");
  }
}
