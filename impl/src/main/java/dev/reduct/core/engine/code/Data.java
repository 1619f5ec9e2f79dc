package dev.reduct.core.engine.code;

import org.jspecify.annotations.Nullable;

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

    // A number that compiled code stores has no box: the content is then null.
    private @Nullable Object content;
    private long number;

    public Cell(long location, Object note, Object content) {
      this.location = location;
      this.note = note;
      this.content = content;
    }

    public Object get() {
      Object boxed = content;
      return boxed != null ? boxed : (Object) number;
    }

    public void set(Object value) {
      content = value;
    }

    /** Returns the content if that is a number in a {@code long}; or else a negative number. */
    public long getNumber() {
      return content == null ? number : content instanceof Long boxed ? boxed : -1;
    }

    public void setNumber(long value) {
      content = null;
      number = value;
    }
  }
}
