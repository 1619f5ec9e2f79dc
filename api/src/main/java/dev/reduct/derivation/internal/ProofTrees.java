package dev.reduct.derivation.internal;

import dev.reduct.derivation.Derivation;
import dev.reduct.markup.Excerpt;
import dev.reduct.markup.Latex;
import dev.reduct.markup.LineBreaker;
import dev.reduct.stack.Depth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A derivation as trees of LaTeX's {@code ebproof} package. A premise that would make its tree too
 * wide or too tall gets a name, and a tree of its own.
 */
public final class ProofTrees {
  private static final int MOST_COLUMNS = 130;
  private static final int MOST_LEVELS = 16;
  private static final int JUDGMENT_COLUMNS = 90;
  private static final int LONGEST_JUDGMENT = 4000;
  private static final int NAME_COLUMNS = 4;
  private static final int GAP = 3;

  /** One inference, with its size in characters and levels once its large premises are named. */
  private static final class Tree {
    final String rule;
    final List<String> judgment;
    final List<Tree> premises;
    int width;
    int height;
    boolean isNamed;
    int number;

    Tree(String rule, List<String> judgment, List<Tree> premises) {
      this.rule = rule;
      this.judgment = judgment;
      this.premises = premises;
    }

    int columns() {
      return isNamed ? NAME_COLUMNS : width;
    }

    int levels() {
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
    String judgment = Excerpt.of(derivation.conclusion().toString(), LONGEST_JUDGMENT);
    List<String> lines = LineBreaker.fit(judgment, JUDGMENT_COLUMNS).lines().toList();
    Tree tree = new Tree(derivation.rule(), lines, premises);
    int above = nameLargest(premises);
    int below = lines.stream().mapToInt(String::length).max().orElse(0);
    tree.width = Math.max(above, below) + tree.rule.length();
    tree.height = 1 + premises.stream().mapToInt(Tree::levels).max().orElse(0);
    measured.put(derivation, tree);
    return tree;
  }

  /** Names premises, the widest first, until the others fit; returns the columns of them all. */
  private static int nameLargest(List<Tree> premises) {
    int columns = premises.stream().mapToInt(it -> it.columns() + GAP).sum();
    for (Tree premise :
        premises.stream().sorted(Comparator.comparingInt(Tree::columns).reversed()).toList()) {
      if (columns > MOST_COLUMNS || premise.levels() >= MOST_LEVELS) {
        columns -= premise.columns() - NAME_COLUMNS;
        premise.isNamed = true;
      }
    }
    return columns;
  }

  private String environment(Tree tree) {
    StringBuilder latex = new StringBuilder("\\begin{prooftree}\n");
    write(tree, latex);
    return latex.append("\\end{prooftree}").toString();
  }

  private void write(Tree tree, StringBuilder latex) {
    for (Tree premise : tree.premises) {
      if (premise.isNamed) {
        latex.append("\\hypo{").append(name(premise)).append("}\n");
      } else {
        write(premise, latex);
      }
    }
    latex.append(
        "\\infer{%s}[{\\scriptsize%s}]{%s}\n"
            .formatted(tree.premises.size(), Latex.verbatim(tree.rule), stacked(tree.judgment)));
  }

  private String name(Tree tree) {
    if (tree.number == 0) {
      named.add(tree);
      tree.number = named.size();
    }
    return "\\mathcal{D}_{" + tree.number + "}";
  }

  private static String stacked(List<String> lines) {
    String rows = lines.stream().map(Latex::code).collect(Collectors.joining("\\\\\n  "));
    return lines.size() == 1 ? rows : "\\begin{tabular}{@{}l@{}}" + rows + "\\end{tabular}";
  }
}
