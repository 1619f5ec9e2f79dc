package dev.reduct.ott.compile;

import dev.reduct.binding.internal.Node;
import dev.reduct.ott.grammar.Production;
import dev.reduct.ott.parse.Tree;
import dev.reduct.ott.parse.Tree.Applied;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf;
import dev.reduct.signature.Leaf.Hole;
import dev.reduct.signature.Lists;
import dev.reduct.signature.Sort;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.stack.Depth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes nodes of what the parser has read. */
public final class Trees {
  private final Function<Tree.Variable, Node> variables;
  private final Depth depth = new Depth();
  private boolean isPlain = true;

  public Trees(Function<Tree.Variable, Node> variables) {
    this.variables = variables;
  }

  public static Trees concrete() {
    return new Trees(it -> new Hole(it.symbol().sort(), it.symbol().toString(), it.place()));
  }

  /** Tells whether no tree so far had a hole or a call of a function. */
  public boolean isPlain() {
    return isPlain;
  }

  public Node nodeOf(Tree tree) {
    return switch (tree) {
      case Tree.Atom it -> Leaf.spelled(it.sort(), it.text(), it.place());
      case Tree.Variable it -> variables.apply(it);
      case Tree.Question it -> {
        isPlain = false;
        yield new Hole(it.symbol().sort(), it.symbol().toString(), it.place());
      }
      case Applied it -> depth.descend(() -> applied(it));
      case Tree.Sequence it -> Lists.of(nodesOf(it));
      case Tree.Item it -> Lists.item(nodesOf(it));
      case Tree.Spread it ->
          throw new Rejection(
              Report.of("syntax", it.place(), "only a rule may have dots or a comprehension"));
    };
  }

  private List<Node> nodesOf(Tree tree) {
    List<Node> nodes = new ArrayList<>(tree.children().size());
    for (Tree child : tree.children()) {
      nodes.add(nodeOf(child));
    }
    return nodes;
  }

  private Node applied(Applied tree) {
    Production production = tree.production();
    Node leaf = leafOf(tree);
    if (leaf != null) {
      return leaf;
    }
    isPlain &= production.kind() != Production.Kind.META;
    Node[] parts = nodesOf(tree).toArray(Node[]::new);
    if (!production.constructor().bindsOnlyVariables(parts)) {
      throw new Rejection(
          Report.of("syntax", tree.place(), "this binds something that is no variable"));
    }
    return Form.at(tree.place(), production.constructor(), parts);
  }

  /**
   * Returns the leaf that a production spells: a numeral, or a name with a sign such as {@code 'a}.
   */
  static @Nullable Node leafOf(Applied tree) {
    Sort sort = tree.production().sort().family();
    if (sort.leaves() == Sort.Leaves.NAMES
        && tree.parts().size() == 1
        && tree.parts().getFirst() instanceof Tree.Atom name) {
      return Leaf.spelled(sort, name.text(), tree.place());
    }
    return sort.leaves() != Sort.Leaves.NUMBERS
        ? null
        : tree.production().numeral().map(it -> Leaf.spelled(sort, it, tree.place())).orElse(null);
  }
}
