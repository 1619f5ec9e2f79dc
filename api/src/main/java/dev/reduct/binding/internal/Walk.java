package dev.reduct.binding.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A mapper that takes any depth and any sharing, on the calling thread. One instance serves one
 * job.
 *
 * <p>A visit enters a node, maps its parts in written order, and leaves it. The first levels
 * recurse, and the rest go on a stack in the heap. That is many times faster than a deep {@link
 * Traversal}, in which the JVM may have to deoptimise every frame on the way back.
 */
public abstract class Walk extends Mapper {
  static final int RECURSIVE_LEVELS = 64;

  /** What {@link #enter} returns to have no part mapped. */
  protected static final Node NOTHING = new Nothing();

  final Memo<Node> memo = new Memo<>();
  private int room;

  protected Walk() {
    this(RECURSIVE_LEVELS);
  }

  Walk(int recursiveLevels) {
    this.room = recursiveLevels;
  }

  /** Tells whether {@code node} may need a visit. If not, it stays as it is. */
  protected abstract boolean affects(Node node);

  /** Starts a visit, and returns the node whose parts are to be mapped. */
  protected Node enter(Node node) {
    return node;
  }

  /**
   * Ends a visit, and returns the replacement. {@code rebuilt} is {@code entered}, mapped. By
   * default the walk only looks, and replaces nothing.
   */
  protected Node leave(Node node, Node entered, Node rebuilt) {
    return node;
  }

  /** Tells whether each visit makes new parts, so that remembering their results saves nothing. */
  protected boolean hasPassingParts(Node node) {
    return false;
  }

  /** Returns what stands for {@code node} when a result is remembered. */
  protected Node key(Node node) {
    return node;
  }

  /** Returns the object that, beside the key and the level, decides the result of a visit. */
  protected @Nullable Object scope(Node node) {
    return null;
  }

  /** Returns the number that, beside the key and the scope, decides the result of a visit. */
  protected int level() {
    return 0;
  }

  @Override
  protected final Node mapped(Node node) {
    Node known = withoutVisit(node);
    if (known != null) {
      return known;
    }
    if (room == 0) {
      return iterate(node);
    }
    long mark = memo.start();
    Node entered = enter(node);
    room--;
    Node rebuilt = entered.map(this);
    room++;
    return finish(mark, node, entered, rebuilt);
  }

  private @Nullable Node withoutVisit(Node node) {
    if (!affects(node)) {
      return node;
    }
    Node key = key(node);
    Node known = memo.recall(key, scope(node), level());
    return known == key ? node : known;
  }

  private Node finish(long mark, Node node, Node entered, Node rebuilt) {
    Node result = leave(node, entered, rebuilt);
    Node key = key(node);
    Node kept = result == node ? key : result;
    if (hasPassingParts(node)) {
      memo.keep(mark, key, scope(node), level(), kept);
    } else {
      memo.finish(mark, key, scope(node), level(), kept);
    }
    return result;
  }

  private Node iterate(Node root) {
    Parts parts = new Parts();
    Visit visit = begin(root, null, parts);
    while (true) {
      if (visit.next < parts.size()) {
        Node part = parts.get(visit.next);
        Node known = withoutVisit(part);
        if (known == null) {
          visit = begin(part, visit, parts);
        } else {
          parts.set(visit.next++, known);
        }
        continue;
      }
      Node rebuilt = parts.popInto(visit.entered, visit.first);
      Node result = finish(visit.mark, visit.node, visit.entered, rebuilt);
      if (visit.parent == null) {
        return result;
      }
      visit = visit.parent;
      parts.set(visit.next++, result);
    }
  }

  private Visit begin(Node node, @Nullable Visit parent, Parts parts) {
    long mark = memo.start();
    Visit visit = new Visit(parent, mark, node, enter(node), parts.size());
    parts.pushFrom(visit.entered);
    return visit;
  }

  /**
   * A visit under way. Its parts lie on the stack from {@code first}; up to {@code next}, mapped.
   */
  private static final class Visit {
    final @Nullable Visit parent;
    final long mark;
    final Node node;
    final Node entered;
    final int first;
    int next;

    Visit(@Nullable Visit parent, long mark, Node node, Node entered, int first) {
      this.parent = parent;
      this.mark = mark;
      this.node = node;
      this.entered = entered;
      this.first = first;
      this.next = first;
    }
  }

  private static final class Nothing extends Node {
    Nothing() {
      super(Summary.LEAF);
    }
  }

  /** The stack of parts. A node shows its parts only to a mapper, so this is one, in two modes. */
  private static final class Parts extends Mapper {
    private static final int COLLECTING = -1;

    private final List<Node> stack = new ArrayList<>();
    private int cursor;

    int size() {
      return stack.size();
    }

    Node get(int position) {
      return stack.get(position);
    }

    void set(int position, Node part) {
      stack.set(position, part);
    }

    void pushFrom(Node node) {
      cursor = COLLECTING;
      node.map(this);
    }

    Node popInto(Node node, int first) {
      cursor = first;
      Node rebuilt = node.map(this);
      while (stack.size() > first) {
        stack.removeLast();
      }
      return rebuilt;
    }

    @Override
    protected Node mapped(Node part) {
      if (cursor != COLLECTING) {
        return stack.get(cursor++);
      }
      stack.add(part);
      return part;
    }
  }
}
