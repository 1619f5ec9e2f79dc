package dev.reduct.cell.canonical;

import dev.reduct.binding.Name;
import dev.reduct.cell.internal.ParallelNode;
import dev.reduct.stack.Depth;
import io.vavr.collection.HashSet;
import io.vavr.collection.Set;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A tree that is the same for all processes that differ only in the order and grouping of parallel
 * parts, in {@code nil}s, in annotations and in the names of binders. {@link Renaming} then removes
 * the identity of fresh names.
 *
 * <p>The parts of a bag are sorted by a hash of 64 bits. Equality never rests on that hash: were
 * two to collide, equal bags might count as different, but different ones never as equal.
 */
public final class Form {
  /** What a node of the tree stands for. */
  enum Kind {
    BAG,
    /** Several of one item in a bag, with the same fresh names. */
    COPIES,
    CELL,
    NAME,
    FRESH,
    BOUND,
    LITERAL,
    TUPLE,
    ADDRESS,
    LAMBDA,
    APPLY,
    OPERATION,
    IF,
    RESTRICT,
    PASS,
    REACTION,
    BIND,
    /** A fresh name that occurs once. */
    LONE,
    /** A fresh name, by its number. */
    LABEL,
    /** The scope of the labels from a number on. */
    SCOPE;

    final long hash = Hashes.of(name());
  }

  private static final Form[] NO_PARTS = {};
  private static final Comparator<Form> BY_HASH = (a, b) -> Long.compare(a.hash, b.hash);
  private static final int PLAIN_RECURSION = 48;

  final Kind kind;
  final @Nullable Object data;
  final Form[] parts;
  final long hash;

  /** What {@link Renaming} needs to know; null where there is neither fresh name nor label. */
  final @Nullable Support support;

  private final byte height;

  /**
   * A token that forms share once they are found equal, so that no pair is compared twice. It is
   * written without locks: a thread that misses a write only repeats some work.
   */
  private @Nullable Object witness;

  private Form(Kind kind, @Nullable Object data, Form[] parts) {
    long sum = Hashes.mix(kind.hash, Hashes.of(data));
    int tallest = 0;
    for (Form part : parts) {
      sum = Hashes.mix(sum, part.hash);
      tallest = Math.max(tallest, part.height);
    }
    this.kind = kind;
    this.data = data;
    this.parts = parts;
    this.hash = sum;
    this.height = (byte) Math.min(tallest + 1, PLAIN_RECURSION);
    this.support = Support.of(kind, data, parts);
  }

  static Form leaf(Kind kind, @Nullable Object data) {
    return new Form(kind, data, NO_PARTS);
  }

  static Form node(Kind kind, @Nullable Object data, Form... parts) {
    return new Form(kind, data, parts);
  }

  /** Returns the parallel composition of parts that are not bags. It takes over the array. */
  public static Form bag(Form[] parts) {
    if (parts.length == 1) {
      return parts[0];
    }
    Arrays.sort(parts, BY_HASH);
    return new Form(Kind.BAG, null, parts);
  }

  /**
   * Returns the form of a place or a composition, in which equal parts are counted. It takes over
   * the array.
   *
   * @param copies how often each part is there, or null if each is there once
   */
  public static Form place(Form[] parts, long @Nullable [] copies) {
    if (copies == null) {
      Form plain = bag(parts);
      if (!hasEqualNeighbours(parts)) {
        return plain;
      }
    }
    Map<Form, Long> counts = new HashMap<>();
    for (int i = 0; i < parts.length; i++) {
      counts.merge(
          parts[i], copies == null ? 1 : copies[i], (m, n) -> ParallelNode.saturated(m + n));
    }
    List<Form> counted = new ArrayList<>(counts.size());
    counts.forEach((part, n) -> counted.add(n == 1 ? part : node(Kind.COPIES, n, part)));
    return bag(counted.toArray(Form[]::new));
  }

  private static boolean hasEqualNeighbours(Form[] sorted) {
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i - 1].hash == sorted[i].hash) {
        return true;
      }
    }
    return false;
  }

  public static Form cell(Form name, Form membrane, Form plasm) {
    return node(Kind.CELL, null, name, membrane, plasm);
  }

  public boolean hasFreshNames() {
    return !freshNames().isEmpty();
  }

  Form withParts(Form[] newParts) {
    return kind == Kind.BAG ? bag(newParts) : new Form(kind, data, newParts);
  }

  /** Returns the fresh names in this form, each once. */
  Set<Name<?>> freshNames() {
    return support == null ? HashSet.empty() : support.freshNames;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Form that && same(that, height < PLAIN_RECURSION ? null : new Depth());
  }

  @Override
  public int hashCode() {
    return Long.hashCode(hash);
  }

  private boolean same(Form that, @Nullable Depth depth) {
    if (this == that) {
      return true;
    }
    Object mine = witness;
    Object theirs = that.witness;
    if (mine != null && mine == theirs) {
      return true;
    }
    if (hash != that.hash
        || kind != that.kind
        || parts.length != that.parts.length
        || !Objects.equals(data, that.data)) {
      return false;
    }
    if (parts.length == 0) {
      return true;
    }
    if (!(depth == null ? sameParts(that, null) : depth.descend(() -> sameParts(that, depth)))) {
      return false;
    }
    Object shared = preferred(mine, theirs);
    witness = shared;
    that.witness = shared;
    return true;
  }

  private boolean sameParts(Form that, @Nullable Depth depth) {
    for (int i = 0; i < parts.length; i++) {
      if (!parts[i].same(that.parts[i], depth)) {
        return false;
      }
    }
    return true;
  }

  // Choosing by a fixed order makes all equal forms end up with the same witness.
  private static Object preferred(@Nullable Object one, @Nullable Object other) {
    if (one == null || other == null) {
      return one != null ? one : other != null ? other : new Object();
    }
    return one.hashCode() <= other.hashCode() ? one : other;
  }
}
