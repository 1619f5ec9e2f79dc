package dev.reduct.signature;

import dev.reduct.binding.internal.Node;
import java.util.ArrayList;
import java.util.List;

/** Lists as chains of cells. */
public final class Lists {
  public static final Node NIL = Form.of(Constructor.NIL);

  private Lists() {}

  public static Node of(List<? extends Node> items) {
    Node list = NIL;
    for (Node item : items.reversed()) {
      list = Form.of(Constructor.CONS, item, list);
    }
    return list;
  }

  public static boolean isList(Node node) {
    return node instanceof Form form
        && (form.constructor() == Constructor.CONS || form.constructor() == Constructor.NIL);
  }

  /** Returns the items, as far as the cells are known. */
  public static List<Node> items(Node list) {
    List<Node> items = new ArrayList<>();
    for (Node rest = list;
        rest instanceof Form cell && cell.constructor() == Constructor.CONS;
        rest = cell.part(1)) {
      items.add(cell.part(0));
    }
    return items;
  }

  public static Node item(List<Node> parts) {
    return parts.size() == 1
        ? parts.getFirst()
        : Form.of(Constructor.TUPLE, parts.toArray(Node[]::new));
  }

  public static List<Node> partsOf(Node item) {
    return item instanceof Form form && form.constructor() == Constructor.TUPLE
        ? form.children()
        : List.of(item);
  }
}
