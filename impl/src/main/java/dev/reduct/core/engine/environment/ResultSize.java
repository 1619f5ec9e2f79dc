package dev.reduct.core.engine.environment;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Term;
import dev.reduct.core.engine.code.Data;
import dev.reduct.core.engine.code.HeapShares;
import dev.reduct.core.engine.code.Lambda;
import dev.reduct.core.engine.code.Partials;
import dev.reduct.core.engine.code.Slots;
import dev.reduct.core.engine.code.StackSize;
import dev.reduct.core.internal.LamNode;
import dev.reduct.meter.LimitReached;
import dev.reduct.transition.Limit;
import java.util.IdentityHashMap;
import java.util.Objects;

/**
 * Adds up the bytes of the values that are read back and of their terms, and stops the run before
 * they outgrow the heap. Counting nodes is not enough, since each closure gets its own copy of its
 * code.
 */
final class ResultSize {
  // Each is for a value, its term, and the entry that joins them.
  private static final int LITERAL = 64;
  private static final int WRAPPER = 96;
  private static final int RECORD = 144;
  private static final int PART = 8;
  private static final int ARGUMENT = 112;
  private static final int CELL = 224;

  private record Copies(long ofSource, long ofAnnotations, long ofBody) {}

  private final IdentityHashMap<Lambda, Copies> copies = new IdentityHashMap<>(2);
  private final long mostBytes;
  private final boolean countsWaitingBodies;
  private long bytes;

  private ResultSize(long mostBytes, boolean countsWaitingBodies) {
    this.mostBytes = mostBytes;
    this.countsWaitingBodies = countsWaitingBodies;
  }

  /** Returns the count for the end of a run that no other waits for. */
  static ResultSize ofWholeHeap() {
    return new ResultSize(HeapShares.FOR_A_RUN, false);
  }

  /** Returns the count for terms that another run may read, and so copy each waiting body. */
  static ResultSize beside(StackSize stack) {
    return new ResultSize(stack.bytesLeft(), true);
  }

  /** Returns the part of its room that the count has used, from 0 to 1. */
  double partUsed() {
    return (double) bytes / Math.max(1, Math.max(bytes, mostBytes));
  }

  void addLiteral() {
    add(LITERAL);
  }

  /** Counts a value that is about to be read, without its parts. */
  void addCompound(Object value) {
    add(
        switch (value) {
          case Slots slots ->
              (long) WRAPPER * Integer.bitCount(slots.shape.wrappers())
                  + bytesOfCore(Instance.asWritten(slots));
          case Data.Cell cell -> CELL;
          default -> WRAPPER;
        });
  }

  private long bytesOfCore(Slots slots) {
    return switch (slots.shape.core) {
      case VALUE -> 0;
      case RECORD -> RECORD + (long) PART * Objects.requireNonNull(slots.shape.labels).size();
      case CLOSURE, LAZY_PAIR -> WRAPPER + copiesFor(slots.lambda()).ofSource;
      case PARTIAL ->
          WRAPPER
              + (long) ARGUMENT * Partials.given(slots)
              + bytesOfInstance(copiesFor(slots.lambda()));
    };
  }

  private void add(long more) {
    bytes += more;
    if (bytes > mostBytes) {
      throw new LimitReached(Limit.ALLOCATION);
    }
  }

  private long bytesOfInstance(Copies known) {
    return known.ofAnnotations + (countsWaitingBodies ? known.ofBody : 0);
  }

  private Copies copiesFor(Lambda lambda) {
    return copies.computeIfAbsent(lambda, ResultSize::measure);
  }

  /**
   * Measures the copies that reading a closure back makes. Parameter annotations are copied at
   * once, and the body only when it is read.
   */
  private static Copies measure(Lambda lambda) {
    Abstraction abstraction = Abstraction.of(lambda);
    long annotations = 0;
    Object rest =
        abstraction.kind == Abstraction.Kind.RECURSIVE
            ? Abstraction.bodyOf(((Term.Fix) abstraction.source).operand())
            : abstraction.source;
    for (int i = 0;
        i < lambda.arity() && rest instanceof Term it && Abstraction.isFunction(it);
        i++) {
      Object type =
          it instanceof LamNode lam ? lam.annotationOrNull() : ((Term.TypeLam) it).bound();
      annotations += type instanceof Node node ? LooseIndices.bytesCopied(node) : 0;
      rest = Abstraction.bodyOf(it);
    }
    long captures = (long) PART * abstraction.captures.size();
    long unrolling = abstraction.kind == Abstraction.Kind.RECURSIVE ? ARGUMENT + annotations : 0;
    return new Copies(
        captures + unrolling + LooseIndices.bytesCopied(abstraction.source),
        annotations,
        LooseIndices.bytesCopied((Node) rest));
  }
}
