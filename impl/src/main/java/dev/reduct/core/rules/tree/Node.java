package dev.reduct.core.rules.tree;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A constructor with a fixed list of parts, or a literal. */
public final class Node implements Tree {
  private final Head head;
  private final @Nullable Object payload;
  private final List<Tree> parts;
  private final boolean isGround;

  private Node(Head head, @Nullable Object payload, Tree... parts) {
    boolean allGround = true;
    for (int i = 0; i < parts.length; i++) {
      parts[i] = parts[i].resolved();
      allGround &= parts[i].isGround();
    }
    this.head = head;
    this.payload = payload;
    this.parts = Arrays.asList(parts);
    this.isGround = allGround;
  }

  public static Node of(Head head, Tree... parts) {
    return carrying(head, null, parts);
  }

  /**
   * Returns a node that owns {@code parts}, without copying it. The successor of a numeral becomes
   * the next numeral.
   */
  public static Node carrying(Head head, @Nullable Object payload, Tree... parts) {
    if (head == Head.SUCC && parts[0].resolved() instanceof Node n && n.head == Head.NUMERAL) {
      return new Node(Head.NUMERAL, n.payload(BigInteger.class).add(BigInteger.ONE));
    }
    return new Node(head, payload, parts);
  }

  public static Node label(String text) {
    return new Node(Head.LABEL, text);
  }

  public static Node numeral(long n) {
    return new Node(Head.NUMERAL, BigInteger.valueOf(n));
  }

  @Override
  public Head head() {
    return head;
  }

  public @Nullable Object payload() {
    return payload;
  }

  public <T> T payload(Class<T> kind) {
    return kind.cast(Objects.requireNonNull(payload));
  }

  @Override
  public List<Tree> parts() {
    return parts;
  }

  public Tree part(int position) {
    return parts.get(position).resolved();
  }

  /** Returns this node with {@code change} applied to each part. */
  public Node map(UnaryOperator<Tree> change) {
    if (parts.isEmpty()) {
      return this;
    }
    Tree[] changed = new Tree[parts.size()];
    for (int i = 0; i < changed.length; i++) {
      changed[i] = change.apply(parts.get(i));
    }
    return carrying(head, payload, changed);
  }

  @Override
  public boolean isGround() {
    return isGround;
  }
}
