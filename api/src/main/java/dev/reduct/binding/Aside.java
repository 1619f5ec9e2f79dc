package dev.reduct.binding;

import io.vavr.control.Option;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A component of your record that takes no part in equality or binding, such as its place in a
 * file. All asides are equal, so the record's own {@code equals} ignores it too.
 *
 * {@snippet :
 * sealed interface Expr {}
 * record Use(Name<Expr> name, Aside<Span> at) implements Expr, Variable<Expr> {}
 * }
 *
 * <p>Nothing looks inside an aside: substitution does not reach a name there.
 */
public final class Aside<T> {
  private final @Nullable T content;
  private final boolean isCache;

  private Aside(@Nullable T content, boolean isCache) {
    this.content = content;
    this.isCache = isCache;
  }

  /** Returns an aside that every copy of its record keeps, whatever is substituted in it. */
  public static <T> Aside<T> of(T content) {
    return new Aside<>(Objects.requireNonNull(content), false);
  }

  /**
   * Returns an aside that holds only of its record as it is now, such as its type or its size. A
   * copy with other parts gets an {@linkplain #empty empty} one in its place.
   */
  public static <T> Aside<T> cache(T content) {
    return new Aside<>(Objects.requireNonNull(content), true);
  }

  /** Returns an aside that holds nothing. Records that Reduct makes for you have these. */
  public static <T> Aside<T> empty() {
    return new Aside<>(null, false);
  }

  /** Returns what this holds, if anything. */
  public Option<T> content() {
    return Option.of(content);
  }

  /** Tells whether this came from {@link #cache}. */
  public boolean isCache() {
    return isCache;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Aside<?>;
  }

  @Override
  public int hashCode() {
    return 0;
  }

  @Override
  public String toString() {
    return "Aside[" + (content == null ? "" : content) + "]";
  }
}
