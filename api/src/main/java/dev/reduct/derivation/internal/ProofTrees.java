package dev.reduct.derivation.internal;

import dev.reduct.derivation.Derivation;
import dev.reduct.markup.BookSigns;
import dev.reduct.markup.Excerpt;
import dev.reduct.markup.Latex;
import dev.reduct.markup.LineBreaker;
import dev.reduct.markup.MathRows;
import dev.reduct.stack.Depth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A derivation as trees of LaTeX's {@code ebproof} package. A premise that would make its tree too
 * wide or too tall gets a name, and a tree of its own.
 */
public final class ProofTrees {
  private static final int MOST_COLUMNS = 130;
  private static final int MOST_LINES = 40;
  private static final int MOST_PREMISES = 16;
  private static final int JUDGMENT_COLUMNS = 90;
  private static final int LONGEST_JUDGMENT = 4000;
  private static final int NAME_COLUMNS = 4;
  private static final int GAP = 3;
  private static final Pattern ROW =
      Pattern.compile(
          "(?s).{%1$s,%2$s}( |$)|.{1,%2$s}".formatted(JUDGMENT_COLUMNS / 2, JUDGMENT_COLUMNS));

  /** One inference, with its size in characters and lines once its large premises are named. */
  private static final class Tree {
    final String rule;
    final String judgment;
    final List<Tree> premises;
    int width;
    int height;
    boolean isNamed;
    int number;

    Tree(String rule, String judgment, List<Tree> premises) {
      this.rule = rule;
      this.judgment = judgment;
      this.premises = premises;
    }

    int columns() {
      return isNamed ? NAME_COLUMNS : width;
    }

    int lines() {
      return isNamed ? 1 : height;
    }
  }

  private final IdentityHashMap<Derivation, Tree> measured = new IdentityHashMap<>();
  private final Depth depth = new Depth();
  private final List<Tree> named = new ArrayList<>();

  private ProofTrees() {}

  /** Returns the tree of {@code root}, and then that of each premise which has a name. */
  public static List<String> of(Derivation root) {
    ProofTrees trees = new ProofTrees();
    List<String> latex = new ArrayList<>(List.of(trees.environment(trees.measure(root))));
    for (int i = 0; i < trees.named.size(); i++) {
      Tree part = trees.named.get(i);
      latex.add("$" + trees.name(part) + "$:\\quad\n" + trees.environment(part));
    }
    return latex;
  }

  private Tree measure(Derivation derivation) {
    Tree known = measured.get(derivation);
    if (known != null) {
      return known;
    }
    List<Tree> premises = new ArrayList<>();
    for (Derivation premise : derivation.premises()) {
      premises.add(depth.descend(() -> measure(premise)));
    }
    String text = Excerpt.of(derivation.conclusion().toString(), LONGEST_JUDGMENT);
    MathRows math =
        text.length() <= LONGEST_JUDGMENT && derivation.conclusion() instanceof TextualJudgment it
            ? it.toMath().flatMap(formula -> MathRows.of(formula, JUDGMENT_COLUMNS)).orElse(null)
            : null;
    List<String> lines = math != null ? math.rows() : rows(text);
    Tree tree =
        new Tree(derivation.rule(), math != null ? stackedMath(lines) : stacked(lines), premises);
    int above = nameLargest(premises);
    int below =
        math != null ? math.columns() : lines.stream().mapToInt(String::length).max().orElse(0);
    tree.width = Math.max(above, below) + tree.rule.length();
    tree.height = 1 + lines.size() + premises.stream().mapToInt(Tree::lines).max().orElse(0);
    measured.put(derivation, tree);
    return tree;
  }

  /**
   * Moves premises to trees of their own, the widest first, until the rest fit. Returns the total
   * width.
   */
  private static int nameLargest(List<Tree> premises) {
    int columns = premises.stream().mapToInt(it -> it.columns() + GAP).sum();
    for (Tree premise :
        premises.stream().sorted(Comparator.comparingInt(Tree::columns).reversed()).toList()) {
      if (columns > MOST_COLUMNS
          || premise.lines() >= MOST_LINES
          || premises.size() > MOST_PREMISES) {
        columns -= premise.columns() - NAME_COLUMNS;
        premise.isNamed = true;
      }
    }
    return columns;
  }

  private String environment(Tree tree) {
    StringBuilder latex = new StringBuilder("\\begin{prooftree}\n");
    write(tree, "  ", latex);
    return latex.append("\\end{prooftree}").toString();
  }

  /** Writes a line for each inference. Its premises come before it, and are indented further. */
  private void write(Tree tree, String indent, StringBuilder latex) {
    boolean isCrowded = tree.premises.size() > MOST_PREMISES;
    String deeper = indent + "  ";
    if (isCrowded) {
      latex.append(line(deeper, "\\hypo{" + rowsOfNames(tree.premises) + "}"));
    }
    for (Tree premise : isCrowded ? List.<Tree>of() : tree.premises) {
      if (premise.isNamed) {
        latex.append(line(deeper, "\\hypo{" + name(premise) + "}"));
      } else {
        write(premise, deeper, latex);
      }
    }
    int count = isCrowded ? 1 : tree.premises.size();
    latex.append(
        line(
            indent,
            "\\infer{%s}[%s]{%s}".formatted(count, Latex.ruleName(tree.rule), tree.judgment)));
  }

  private static String line(String indent, String latex) {
    return indent + latex.replace("\n", "\n" + indent) + "\n";
  }

  private String rowsOfNames(List<Tree> premises) {
    StringBuilder rows = new StringBuilder("\\begin{array}[b]{l}");
    for (int i = 0; i < premises.size(); i++) {
      boolean endsRow = (i + 1) % MOST_PREMISES == 0;
      rows.append(name(premises.get(i))).append(endsRow ? "\\\\\n  " : "\\quad");
    }
    return rows.append("\\end{array}").toString();
  }

  private String name(Tree tree) {
    if (tree.number == 0) {
      named.add(tree);
      tree.number = named.size();
    }
    return "\\mathcal{D}_{" + tree.number + "}";
  }

  private static String stacked(List<String> lines) {
    List<String> rows = lines.stream().map(Latex::verbatim).toList();
    String body = String.join("\\\\\n  ", rows);
    return rows.size() == 1 ? body : "\\begin{tabular}[b]{@{}l@{}}\n  " + body + "\\end{tabular}";
  }

  /** The empty group keeps a bracket or a star from being an argument of the line break. */
  private static String stackedMath(List<String> rows) {
    String body = String.join("\\\\\n  {}\\quad ", rows);
    return rows.size() == 1 ? body : "\\begin{array}[b]{@{}l@{}}" + body + "\\end{array}";
  }

  /**
   * Breaks a judgment by its structure, unless that is too tall for a page. TeX has a greatest
   * width too, so a very long word or string is cut into rows.
   */
  private static List<String> rows(String judgment) {
    String broken = LineBreaker.fit(judgment, JUDGMENT_COLUMNS);
    return BookSigns.in(broken.lines().count() > MOST_LINES ? judgment : broken)
        .lines()
        .flatMap(
            line ->
                line.length() <= MOST_COLUMNS
                    ? Stream.of(line)
                    : ROW.matcher(line).results().map(MatchResult::group))
        .toList();
  }
}
