package dev.reduct.core.engine.run;

import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.LooseWalk;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Walk;
import dev.reduct.core.Term;
import dev.reduct.core.internal.CaseNode;
import dev.reduct.core.internal.LamNode;
import dev.reduct.core.internal.NatLitNode;
import dev.reduct.core.internal.RcdNode;
import dev.reduct.core.internal.RcdTypeNode;
import dev.reduct.core.internal.StringLitNode;
import dev.reduct.core.internal.TermNode;
import dev.reduct.core.internal.VariantTypeNode;
import dev.reduct.meter.Meter;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** About how many bytes of the heap syntax takes. A shared part is counted about once. */
public final class Bytes {
  /** A node of a few parts. */
  public static final int NODE = 40;

  private static final int BINDER = 32;
  private static final int ARRAY = 40;
  private static final int REFERENCE = 4;

  private Bytes() {}

  /** Returns the number of fields or arms of {@code node}; 0 for any other form. */
  public static int width(Node node) {
    return switch (node) {
      case RcdNode record -> record.fields().size();
      case CaseNode match -> match.arms().size();
      case RcdTypeNode type -> type.fields().size();
      case VariantTypeNode type -> type.fields().size();
      default -> 0;
    };
  }

  /** Returns the size of a copy of {@code node} that shares its parts. */
  public static long ofNode(Node node) {
    int width = width(node);
    if (width > 0) {
      return NODE + ARRAY + (long) REFERENCE * width;
    }
    return node instanceof BinderNode<?, ?> ? BINDER : NODE;
  }

  /** Returns what a wide record counts for its parts; 0 for any other node. */
  public static long ofParts(Object node) {
    return node instanceof RcdNode record && record.fields().size() > Meter.PARTS_PER_NODE
        ? Meter.nodesOf(record.fields().size()) * Meter.BYTES_PER_NODE
        : 0;
  }

  /** Returns the size of the copy that an instantiation of {@code body} makes. */
  public static long ofInstance(Node body) {
    return new Copy(false, 0).of(body);
  }

  /** Returns the size of the copy that is made when the body of {@code binder} is first read. */
  public static long owedBy(BinderNode<?, ?> binder) {
    Node held = (Node) binder.origin();
    // Only a binder at which an instantiation waits is closed while its body has outer indices.
    if (!binder.isLocallyClosed() || held.range() <= 1) {
      return 0;
    }
    return new Copy(true, 1).of(held);
  }

  /** Tells {@code counter} the size of each node of {@code term} that has a bound variable. */
  public static void ofBodies(Term term, LongConsumer counter) {
    new Mentions(node -> counter.accept(node.isLocallyClosed() ? 0 : ofNode(node)), true).in(term);
  }

  /** Tells {@code counter} the size of each node of {@code term}, with its digits or characters. */
  static void ofAll(Term term, LongConsumer counter) {
    new Mentions(node -> counter.accept(ofNode(node) + Long.BYTES * words(node))).in(term);
  }

  /** Does as {@link #ofAll}, but leaves out the parts that the data shares with {@code old}. */
  static void ofNewParts(List<Term> values, List<Term> old, LongConsumer counter) {
    Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>(4));
    old.forEach(new Spine(seen, node -> {})::apply);
    Spine fresh =
        new Spine(
            seen,
            node -> {
              if (isData(node)) {
                counter.accept(ofNode(node));
              } else {
                ofAll((Term) node, counter);
              }
            });
    values.forEach(fresh::apply);
  }

  private static boolean isData(Node node) {
    return node instanceof Term.Rcd
        || node instanceof Term.Tag
        || node instanceof Term.Fold
        || node instanceof Term.Pack;
  }

  /** Charges {@code meter} for the long numbers and strings in a value, outside its functions. */
  static void wordsOfData(Term value, Meter meter) {
    if (!meter.boundsAllocation()) {
      return;
    }
    new Walk() {
      @Override
      protected boolean affects(Node node) {
        return node instanceof TermNode && !(node instanceof LamNode);
      }

      @Override
      protected Node leave(Node node, Node entered, Node rebuilt) {
        meter.allocate(words(node));
        return node;
      }
    }.apply(value);
  }

  /** Returns the whole words of 64 bits in a long number or a string; 0 for any other node. */
  static long words(Node node) {
    return switch (node) {
      case StringLitNode text -> text.value().length() / Long.BYTES;
      case NatLitNode n when n.small() < 0 -> n.value().bitLength() / Long.SIZE;
      default -> 0;
    };
  }

  /** Visits data and the values in it, each once, and stays out of their code. */
  private static final class Spine extends Walk {
    private final Set<Node> seen;
    private final Consumer<Node> visitor;

    Spine(Set<Node> seen, Consumer<Node> visitor) {
      this.seen = seen;
      this.visitor = visitor;
    }

    @Override
    protected boolean affects(Node node) {
      return node instanceof TermNode && !seen.contains(node);
    }

    @Override
    protected Node enter(Node node) {
      seen.add(node);
      visitor.accept(node);
      return isData(node) ? node : NOTHING;
    }
  }

  /** Visits the nodes that an instantiation copies. */
  private static final class Copy extends LooseWalk {
    private final boolean entersBinders;
    private long bytes;

    Copy(boolean entersBinders, int binders) {
      this.binders = binders;
      this.entersBinders = entersBinders;
    }

    long of(Node body) {
      apply(body);
      return bytes;
    }

    @Override
    protected boolean affects(Node node) {
      return super.affects(node) && !node.isVariable();
    }

    @Override
    protected Node enter(Node node) {
      bytes += ofNode(node) + ofParts(node);
      return node instanceof BinderNode<?, ?> && !entersBinders ? NOTHING : super.enter(node);
    }

    @Override
    protected Node leave(Node node, Node entered, Node rebuilt) {
      return entered == NOTHING ? node : super.leave(node, entered, rebuilt);
    }
  }
}
