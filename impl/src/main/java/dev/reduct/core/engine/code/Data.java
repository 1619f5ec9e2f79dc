package dev.reduct.core.engine.code;

/**
 * The run-time values that are neither {@link Slots} nor plain Java values. A number is a {@code
 * Long}, or a {@code BigInteger} if it is too large; booleans, strings and floats are Java's.
 *
 * <p>A <em>note</em> records a value's type annotation, which is needed only to read the value back
 * as a term. It is the source form with {@code unit} as its operand, or a closure of that form if
 * it has type variables.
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
