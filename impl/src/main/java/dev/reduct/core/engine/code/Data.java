package dev.reduct.core.engine.code;

/**
 * The values that are no row of {@link Slots} and no Java value. A number is a {@code Long}, or a
 * {@code BigInteger} if it must be; booleans, strings and floats are Java's.
 *
 * <p>A note says how a value was annotated, which matters only when it is read back. It is the
 * source form around {@code unit}; or a closure of that form, if it has type variables.
 */
public final class Data {
  private Data() {}

  /** The type of {@code unit}. */
  public enum Unit {
    UNIT
  }

  /** A variant. The label is interned. */
  public record Tagged(String label, Object note, Object payload) {}

  public record Folded(Object note, Object content) {}

  public record Packed(Object note, Object content) {}

  /** A lazy pair of two thunks. */
  public record Lazy(Object left, Object right) {}

  public record Boxed(Object thunk) {}

  /** A cell of the store. Java's collector frees it when nothing reaches it. */
  public static final class Cell {
    public final long location;
    public final Object note;
    public Object content;

    public Cell(long location, Object note, Object content) {
      this.location = location;
      this.note = note;
      this.content = content;
    }
  }
}
