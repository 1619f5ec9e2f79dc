package dev.reduct.core.engine.code;

/**
 * Looks under a fold, a tag, or a fold around a tag. Each may be part of one object with what it
 * wraps, or an object of its own; see {@link Shape}. Where a wrapper is missing, the run gives up.
 */
public final class Wrappers {
  public static final int NONE = 0;
  public static final int FOLD = 1;
  public static final int TAG = 2;
  public static final int FOLD_AND_TAG = FOLD | TAG;

  /** The most slots of an object that is a wrapper and its content at once. */
  public static final int MOST_SLOTS = Slots.LARGE;

  private static final int LONE_FOLD = FOLD | Shape.AROUND_VALUE;

  private Wrappers() {}

  /** Returns the value under some wrappers. */
  public static Object content(Object value, int wrappers) {
    Slots slots = Slots.expect(value);
    return slots.shape.layers == (wrappers | Shape.AROUND_VALUE)
        ? slots.get(0)
        : takeOut(slots, wrappers);
  }

  private static Object takeOut(Slots slots, int wrappers) {
    Shape shape = slots.shape;
    if (wrappers == FOLD_AND_TAG && shape.layers == LONE_FOLD) {
      return content(slots.get(0), TAG);
    }
    if (wrappers == FOLD ? shape.foldNote == null : shape.wrappers() != wrappers) {
      throw new GiveUp();
    }
    // A small copy is not counted, as the box of a number is not. A large one is made once, and the
    // node of its wrapper pays for it.
    if (slots instanceof Slots.Large large) {
      return wrappers == FOLD_AND_TAG ? large.unwrapped().unwrapped() : large.unwrapped();
    }
    return slots.as(wrappers == FOLD_AND_TAG ? shape.inner().inner() : shape.inner());
  }

  /**
   * Returns the object that has the core under some wrappers, without a copy. It may have those
   * wrappers too, so it is good only for reading its slots.
   */
  public static Slots holder(Object value, int wrappers) {
    Slots slots = Slots.expect(value);
    return slots.shape.layers == wrappers ? slots : holderIn(slots, wrappers);
  }

  /** Does the same for slots that are not the holder themselves. */
  public static Slots holderIn(Slots slots, int wrappers) {
    Slots inside = Slots.expect(slots.first);
    int layers = slots.shape.layers;
    if (layers == (wrappers | Shape.AROUND_VALUE) && inside.shape.layers == NONE) {
      return inside;
    }
    if (layers == LONE_FOLD && wrappers == FOLD_AND_TAG) {
      return holder(inside, TAG);
    }
    throw new GiveUp();
  }

  public static String tag(Object value) {
    String tag = Slots.expect(value).shape.outerTag;
    if (tag == null) {
      throw new GiveUp();
    }
    return tag;
  }

  public static String foldedTag(Object value) {
    String tag = Slots.expect(value).shape.foldedTag;
    return tag != null ? tag : tag(content(value, FOLD));
  }
}
