package dev.reduct.core.engine.code;

import dev.reduct.core.internal.Labels;
import dev.reduct.meter.Meter;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Slots} is: a core, inside at most one tag, inside at most one fold. So a list cell
 * is one object. Wrappers that were put around a value later are slots of their own, and {@link
 * Wrappers} reads both forms alike.
 */
public final class Shape {
  /** What the first slots hold. The types that the notes mention come after them. */
  public enum Core {
    /** Any one value. Such a shape has a wrapper. */
    VALUE,
    /** The fields of a record. */
    RECORD,
    /** The values of the free variables of a lambda. */
    CLOSURE,
    /** A closure, and then some of its arguments. */
    PARTIAL,
    /** As a closure, for a lambda that takes a {@link Signature#SIDE}. */
    LAZY_PAIR
  }

  /** A note with type variables: the shape of its closure, and the slots that it captures. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  public record Template(Shape closure, int[] positions) {}

  /** The bit of {@link #layers} for the core {@link Core#VALUE}. */
  static final int AROUND_VALUE = 4;

  /** The start of every shape that is only wrappers. */
  public static final Shape OF_VALUE = new Shape(Core.VALUE, null, Signature.EMPTY, null);

  public final Core core;

  /** The {@link Wrappers} and {@link #AROUND_VALUE}, so that one comparison tells the form. */
  public final int layers;

  public final @Nullable Lambda lambda;

  /** The parameters that are still open; empty if this is no function. */
  public final int signature;

  public final @Nullable Labels labels;

  // The first labels and the tags are interned, so a test compares pointers.
  public final @Nullable String first;
  public final @Nullable String second;
  public final @Nullable String third;
  public final @Nullable String fourth;
  public final @Nullable String fifth;
  public final @Nullable String sixth;
  public final @Nullable String seventh;

  /** The tag, if no fold is around it. */
  final @Nullable String outerTag;

  /** The tag, if a fold is around it. */
  final @Nullable String foldedTag;

  public final @Nullable Object tagNote;
  public final @Nullable Object foldNote;

  // Written without a lock: a thread that misses the write makes an equal shape.
  private @Nullable Shape inner;

  Shape(Core core, @Nullable Lambda lambda, int signature, @Nullable Labels labels) {
    this(core, lambda, signature, labels, interned(labels, 0));
  }

  private Shape(
      Core core,
      @Nullable Lambda lambda,
      int signature,
      @Nullable Labels labels,
      @Nullable String first) {
    this.core = core;
    this.layers = core == Core.VALUE ? AROUND_VALUE : Wrappers.NONE;
    this.lambda = lambda;
    this.signature = signature;
    this.labels = labels;
    this.first = first;
    this.second = interned(labels, 1);
    this.third = interned(labels, 2);
    this.fourth = interned(labels, 3);
    this.fifth = interned(labels, 4);
    this.sixth = interned(labels, 5);
    this.seventh = interned(labels, 6);

    this.outerTag = null;
    this.foldedTag = null;
    this.tagNote = null;
    this.foldNote = null;
  }

  private Shape(
      Shape like, @Nullable String tag, @Nullable Object tagNote, @Nullable Object foldNote) {
    this.core = like.core;
    this.layers =
        (like.layers & AROUND_VALUE)
            | (tag == null ? 0 : Wrappers.TAG)
            | (foldNote == null ? 0 : Wrappers.FOLD);
    this.lambda = like.lambda;
    this.signature = like.signature;
    this.labels = like.labels;
    this.first = like.first;
    this.second = like.second;
    this.third = like.third;
    this.fourth = like.fourth;
    this.fifth = like.fifth;
    this.sixth = like.sixth;
    this.seventh = like.seventh;
    this.outerTag = foldNote == null ? tag : null;
    this.foldedTag = foldNote == null ? null : tag;
    this.tagNote = tagNote;
    this.foldNote = foldNote;
  }

  public static Shape ofRecord(Labels labels) {
    return new Shape(Core.RECORD, null, Signature.EMPTY, labels);
  }

  /** Returns the shape of a lazy pair whose left side is just its first slot, as in a record. */
  public static Shape ofReadyPair(Lambda sides) {
    return new Shape(Core.LAZY_PAIR, sides, Signature.SIDE, null, "l");
  }

  private static @Nullable String interned(@Nullable Labels labels, int position) {
    return labels != null && position < labels.size() ? labels.get(position).intern() : null;
  }

  public int wrappers() {
    return layers & ~AROUND_VALUE;
  }

  /**
   * Tells whether a value of this shape can take one more wrapper into the same object. A function
   * cannot, since a call would not notice the wrapper.
   */
  public boolean takes(int wrapper) {
    return core != Core.CLOSURE
        && core != Core.PARTIAL
        && (wrappers() & (wrapper | Wrappers.FOLD)) == 0;
  }

  public Shape tagged(String label, Object note) {
    return new Shape(this, label.intern(), note, null);
  }

  public Shape folded(Object note) {
    return new Shape(this, outerTag, tagNote, note);
  }

  /** Returns this shape without its outermost wrapper. */
  Shape inner() {
    Shape known = inner;
    if (known == null) {
      known =
          foldNote == null
              ? new Shape(this, null, null, null)
              : new Shape(this, foldedTag, tagNote, null);
      inner = known;
    }
    return known;
  }

  /** Returns how many nodes a value of so many slots counts as. Each wrapper is one. */
  public int nodesOf(int slots) {
    int ofCore = Meter.nodesOf(core == Core.PARTIAL ? slots - 1 : slots);
    return ofCore + Integer.bitCount(wrappers()) - (core == Core.VALUE ? 1 : 0);
  }
}
