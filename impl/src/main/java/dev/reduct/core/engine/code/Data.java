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

  public record Packed(Object note, Object content) {}

  public record Boxed(Object thunk) {}

  /**
   * The variable of a {@code fix} whose body gives its value without a call or an effect. Each use
   * would build an equal value, so all share the first. It reads back as its thunk.
   */
  public static final class Knot {
    public final Object thunk;

    /** Set before any code can use the variable. */
    public Object value = Unit.UNIT;

    public Knot(Object thunk) {
      this.thunk = thunk;
    }
  }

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
