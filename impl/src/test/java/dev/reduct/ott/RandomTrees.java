package dev.reduct.ott;

import dev.reduct.binding.internal.Node;
import dev.reduct.ott.grammar.Element;
import dev.reduct.ott.grammar.Grammar;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf;
import dev.reduct.signature.Lists;
import dev.reduct.signature.Sort;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Random trees of a grammar, over few names, so that they clash. */
final class RandomTrees {
  private static final int ENDLESS = 1000;

  private final Grammar grammar;
  private final Random random;
  private final Map<Sort, Integer> heights = new HashMap<>();

  RandomTrees(Grammar grammar, long seed) {
    this.grammar = grammar;
    this.random = new Random(seed);
    for (int round = 0; round < grammar.sorts().size(); round++) {
      for (Sort sort : grammar.sorts()) {
        int least = sort.shapes().stream().mapToInt(this::height).min().orElse(ENDLESS);
        heights.put(sort, leaves(sort).isEmpty() ? least : 0);
      }
    }
  }

  boolean inhabits(Sort sort) {
    return height(sort) < ENDLESS;
  }

  private int height(Sort sort) {
    List<Sort> item = sort.item() == null ? List.of() : partsOf(sort.item());
    return item.stream().mapToInt(this::height).max().orElse(heights.getOrDefault(sort, ENDLESS));
  }

  private int height(Sort.Shape shape) {
    return 1 + shape.parts().stream().mapToInt(this::height).max().orElse(0);
  }

  private List<Sort> partsOf(Sort item) {
    return grammar.sorts().contains(item) ? List.of(item) : item.shapes().getFirst().parts();
  }

  private static List<Sort> leaves(Sort sort) {
    return sort.included().stream().filter(it -> it.leaves() != Sort.Leaves.NONE).toList();
  }

  Node of(Sort sort, int depth) {
    int room = Math.max(depth, height(sort));
    List<Sort> leaves = leaves(sort);
    List<Sort.Shape> shapes =
        sort.leaves() != Sort.Leaves.NONE
            ? List.of()
            : sort.shapes().stream()
                .filter(it -> height(it) <= room)
                .filter(
                    it ->
                        grammar.productionOf(it.constructor()).sort().leaves() == Sort.Leaves.NONE)
                .toList();
    int choice = random.nextInt(shapes.size() + leaves.size());
    if (choice >= shapes.size()) {
      return leaf(leaves.get(choice - shapes.size()));
    }
    Sort.Shape shape = shapes.get(choice);
    List<Element.Part> elements =
        Element.partsOf(grammar.productionOf(shape.constructor()).elements());
    Node[] parts = new Node[elements.size()];
    for (int i = 0; i < parts.length; i++) {
      Sort part = shape.parts().get(i);
      parts[i] =
          elements.get(i) instanceof Element.Repeat list
              ? list(part.item(), list.minimum(), room - 1)
              : of(part, room - 1);
    }
    return Form.of(shape.constructor(), parts);
  }

  private Node list(Sort item, int minimum, int depth) {
    List<Node> items = new ArrayList<>();
    for (int count = minimum + random.nextInt(3); count > 0; count--) {
      Node[] parts = partsOf(item).stream().map(it -> of(it, depth)).toArray(Node[]::new);
      items.add(
          parts.length == 1 ? parts[0] : Form.of(item.shapes().getFirst().constructor(), parts));
    }
    return Lists.of(items);
  }

  private Node leaf(Sort sort) {
    int number = random.nextInt(3);
    Sort spelling =
        sort.shapes().isEmpty() || sort.leaves() == Sort.Leaves.NUMBERS
            ? sort
            : sort.shapes().getFirst().parts().getFirst();
    String lex = grammar.homsOf(spelling).getOrDefault("lex", "");
    // Two sorts of names in one place can be told apart only by their spelling.
    String hint = spelling.hint();
    boolean isUpper = Character.isUpperCase(hint.charAt(0));
    boolean fits = lex.isEmpty() || lex.startsWith("Alpha") == isUpper;
    String word = fits ? hint : (isUpper ? "q" : "Q") + hint;
    return Leaf.spelled(sort, (sort.leaves() == Sort.Leaves.NUMBERS ? "" : word) + number, null);
  }
}
