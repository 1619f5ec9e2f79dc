package dev.reduct.core.rules.syntax;

import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf.Literal;
import dev.reduct.signature.Lists;
import dev.reduct.signature.Membership;
import dev.reduct.stack.Depth;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Questions about the core's trees. */
public final class Trees {
  private Trees() {}

  /** Returns what a literal holds, or the one that is the first part of {@code tree}. */
  public static <T> T datum(Node tree, Class<T> kind) {
    return kind.cast(((Literal) (tree instanceof Form form ? form.part(0) : tree)).value());
  }

  /** Returns the number, if {@code tree} is a numeral whose digits are known. */
  public static @Nullable BigInteger numberOf(Node tree) {
    return Head.NUMERAL.isRootOf(tree) && !tree.mayHoldPlaceholder()
        ? datum(tree, BigInteger.class)
        : null;
  }

  public static boolean isValue(Node term) {
    return new Membership(new Depth()).holds(Sorts.VALUE, term);
  }

  public static boolean isException(Node term) {
    return Head.FAIL.isRootOf(term)
        || (Head.RAISE.isRootOf(term) && Head.NUMERAL.isRootOf(((Form) term).part(0)));
  }

  /** Returns the immediate subterms in written order. One in a scope is still under its binders. */
  public static List<Node> subterms(Node tree) {
    Head head = Head.of(tree);
    if (!(tree instanceof Form form) || head == null) {
      return List.of();
    }
    Collection<Node> parts =
        switch (head) {
          case RECORD, ARMS -> FieldLists.members(form.part(0)).values();
          case MATCH -> Lists.items(form.part(0));
          default -> form.children();
        };
    List<Node> found = new ArrayList<>();
    for (Node part : parts) {
      Head root = Head.of(part);
      if (part instanceof BinderNode<?, ?> || (root != null && root.isTerm())) {
        found.add(part);
      } else if (root != null && !root.isType()) {
        found.addAll(subterms(part));
      }
    }
    return found;
  }

  /** Returns the root of each term and type that is written in {@code tree}. */
  public static List<Head> heads(Node tree) {
    List<Head> heads = new ArrayList<>();
    for (Deque<Node> rest = new ArrayDeque<>(List.of(tree)); !rest.isEmpty(); ) {
      Node next = rest.pop();
      Head head = Head.of(next);
      if (head != null && (head.isTerm() || head.isType())) {
        heads.add(head);
      }
      boolean isUnbounded =
          (head == Head.TYPE_LAM || head == Head.ALL || head == Head.SOME)
              && Head.TOP.isRootOf(((Form) next).part(0));
      next.children().stream().skip(isUnbounded ? 1 : 0).forEach(rest::push);
    }
    return heads;
  }
}
