package dev.reduct.core.typing;

import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Traversal;
import dev.reduct.core.Type;
import dev.reduct.meter.Meter;
import dev.reduct.source.internal.Sizes;
import dev.reduct.stack.Depth;
import dev.reduct.transition.Limits;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Bounds one check. Coverage is as hard as satisfiability, and a few abbreviations can stand for a
 * type of astronomical depth, so a short text could otherwise keep the checker busy for ever.
 */
final class Budget {
  private static final long MOST_ROWS = 20_000_000;
  private static final long MOST_ABBREVIATIONS_COMPARED = 5_000_000;

  /** One comparison in progress takes about as much memory as this many of the meter's frames. */
  private static final int FRAMES_PER_COMPARISON = 16;

  private static final long MOST_GENERALISED_NODES = Math.min(4_000_000, Sizes.HEAP / 2_048);

  private static final long MOST_SCHEME_NODES = MOST_GENERALISED_NODES / 4;
  private static final int SCHEME_NODES_PER_SUBTERM = 16;
  private static final int FREE_INSTANCE_NODES = 128;

  /** A quantifier costs an unknown, a type application and, later, an abstraction. */
  private static final int NODES_PER_QUANTIFIER = 4;

  private static final long MOST_UNROLLED = Math.min(4_000_000, Sizes.HEAP / 2_048);
  private static final long MOST_SITES = Sizes.HEAP / 2_048;

  private final Depth depth;
  private final Meter meter;
  private @Nullable Census census;
  private long calls;
  private long rows;
  private long sites;
  private long unrolled;
  private long subterms;
  private long schemeNodes;
  private long instanceNodes;
  private long abbreviationsCompared;
  private long abbreviationsOpen;

  Budget(Duration timeout, Depth depth) {
    this.depth = depth;
    this.meter = new Meter(Limits.DEFAULT.withTimeout(timeout));
  }

  /** Returns the result of {@code work}, run one level deeper. */
  <T> T descend(Supplier<T> work) {
    countCall();
    return depth.descend(work);
  }

  /** Enters a subterm: see {@link Depth#tryToEnter}. */
  boolean tryToEnter() {
    subterms++;
    countCall();
    return depth.tryToEnter();
  }

  void leave() {
    depth.leave();
  }

  /** Runs {@code work} one level deeper. */
  void run(Runnable work) {
    countCall();
    depth.run(work);
  }

  /** Returns the result of {@code comparison}, which unfolds an abbreviation. */
  <T> T unfolding(Supplier<T> comparison) {
    if (++abbreviationsCompared > MOST_ABBREVIATIONS_COMPARED) {
      throw Fatal.tooLarge("the types here unfold more than 5,000,000 abbreviations");
    }
    meter.checkStack(FRAMES_PER_COMPARISON * ++abbreviationsOpen);
    T result = descend(comparison);
    abbreviationsOpen--;
    return result;
  }

  /** Returns the result of {@code comparison}, on a new pair of equi-recursive types. */
  <T> T unrolling(Supplier<T> comparison) {
    if (++unrolled > MOST_UNROLLED) {
      throw Fatal.tooLarge("the recursive types here have too many pairs of parts to compare");
    }
    return descend(comparison);
  }

  /** Counts the rows of patterns that coverage is about to look at. */
  void countRows(long count) {
    rows += count;
    if (rows > MOST_ROWS) {
      throw Fatal.tooLarge("these patterns split into more than 20,000,000 cases");
    }
  }

  /** Counts a subterm that will have a site. A small graph can be a huge tree. */
  void countSite() {
    if (++sites > MOST_SITES) {
      throw Fatal.tooLarge("written out, this term has too many subterms for the heap");
    }
  }

  /** Counts the new nodes of a type that T-TAbs binds a variable in. Each instance copies them. */
  void countGeneralised(Type type) {
    if (((Node) type).filter() != 0) {
      if (census == null) {
        census = new Census();
      }
      census.apply(type);
    }
  }

  /** Counts a type that a {@code let} generalises. Each {@code let} can double the last one's. */
  void countScheme(Type body, int quantifiers) {
    schemeNodes +=
        (long) NODES_PER_QUANTIFIER * quantifiers + graphSize(body, node -> node.filter() != 0);
    if (schemeNodes > MOST_SCHEME_NODES + SCHEME_NODES_PER_SUBTERM * subterms) {
      throw typesGrowTooLarge();
    }
  }

  /** Counts what an instance copies. A small scheme is free, however often it is used. */
  void countInstance(Type.All scheme) {
    Type body = scheme;
    long nodes = 0;
    while (body instanceof Type.All all) {
      nodes += NODES_PER_QUANTIFIER;
      body = BinderNode.of(all.body()).indexedBody();
    }
    nodes += graphSize(body, node -> !node.isLocallyClosed());
    instanceNodes += Math.max(0, nodes - FREE_INSTANCE_NODES);
    if (instanceNodes > MOST_GENERALISED_NODES + SCHEME_NODES_PER_SUBTERM * subterms) {
      throw typesGrowTooLarge();
    }
  }

  /** Returns the number of distinct nodes that are reached through nodes that count. */
  private long graphSize(Type type, Predicate<Node> counts) {
    Set<Node> met = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Node> pending = new ArrayDeque<>(List.of((Node) type));
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      if (counts.test(node) && met.add(node)) {
        countCall();
        pending.addAll(node.children());
      }
    }
    return met.size();
  }

  private static Fatal typesGrowTooLarge() {
    return Fatal.tooLarge("the polymorphic types here grow too large");
  }

  /** Rejects at once a type that a printer would reject only after all the text that it allows. */
  void requirePrintable(Type type) {
    if (treeSize((Node) type, new IdentityHashMap<>()) > Sizes.TEXT) {
      throw Fatal.tooLarge("written out, the type here is too large to print");
    }
  }

  private double treeSize(Node node, IdentityHashMap<Node, Double> known) {
    if (node instanceof MultiBinder) {
      return 0;
    }
    Double size = known.get(node);
    if (size == null) {
      size =
          descend(() -> 1 + node.children().stream().mapToDouble(it -> treeSize(it, known)).sum());
      known.put(node, size);
    }
    return size;
  }

  private void countCall() {
    meter.pollAfter(++calls);
  }

  private final class Census extends Traversal {
    private long nodes;

    @Override
    protected boolean affects(Node node) {
      return node.filter() != 0 || !node.isLocallyClosed();
    }

    @Override
    protected Node visit(Node node) {
      countCall();
      if (++nodes > MOST_GENERALISED_NODES) {
        throw typesGrowTooLarge();
      }
      if (node instanceof BinderNode<?, ?> binder) {
        binder.mapBeforeClosing(this);
      } else {
        node.map(this);
      }
      return node;
    }
  }
}
