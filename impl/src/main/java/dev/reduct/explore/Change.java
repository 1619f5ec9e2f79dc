package dev.reduct.explore;

import dev.reduct.binding.Syntax;
import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.NodeBacked;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Finds where a step has changed a term, when only the two terms are known. */
final class Change {
  private Change() {}

  /** Returns the path to the smallest part outside which the two are equal. */
  static <S> List<Integer> between(Syntax<S> syntax, S before, S after) {
    NodeBacked<S> nodes = NodeBacked.of(syntax);
    List<Integer> path = new ArrayList<>();
    Node left = nodes.nodeOf(before);
    Node right = nodes.nodeOf(after);
    int position = 0;
    for (int i = onlyDifference(left, right); i >= 0; i = onlyDifference(left, right)) {
      position += partsAmong(left.children().subList(0, i), nodes);
      left = left.children().get(i);
      right = right.children().get(i);
      if (nodes.isOfSort(left) != nodes.isOfSort(right)) {
        break;
      }
      if (nodes.isOfSort(left)) {
        path.add(position);
        position = 0;
      }
    }
    return path;
  }

  /**
   * Returns as much of the path to a redex as still leads to its result. That is all of it, unless
   * a set on the way has merged or moved its members, or a constructor has changed its parts.
   */
  static <S> List<Integer> toResult(Syntax<S> syntax, S before, S after, List<Integer> path) {
    if (syntax.equivalent(before, after)) {
      return path;
    }
    List<Integer> changed = between(syntax, before, after);
    int common = 0;
    while (common < Math.min(path.size(), changed.size())
        && path.get(common).equals(changed.get(common))) {
      common++;
    }
    return path.subList(0, common);
  }

  /** Returns the index of the one child in which two nodes of the same form differ, or -1. */
  private static int onlyDifference(Node left, Node right) {
    List<Node> lefts = left.children();
    List<Node> rights = right.children();
    if (!Comparison.equalAtTheRoot(left, right)) {
      return -1;
    }
    int[] differing =
        IntStream.range(0, lefts.size()).filter(i -> differ(lefts.get(i), rights.get(i))).toArray();
    return differing.length == 1 ? differing[0] : -1;
  }

  // Each part keeps its hash, so the walk down does not compare the same parts again and again.
  private static boolean differ(Node left, Node right) {
    return left.hashCode() != right.hashCode() || !left.equals(right);
  }

  private static int partsAmong(List<Node> siblings, NodeBacked<?> syntax) {
    int count = 0;
    for (Deque<Node> rest = new ArrayDeque<>(siblings); !rest.isEmpty(); ) {
      Node next = rest.pop();
      if (syntax.isOfSort(next)) {
        count++;
      } else {
        rest.addAll(next.children());
      }
    }
    return count;
  }
}
