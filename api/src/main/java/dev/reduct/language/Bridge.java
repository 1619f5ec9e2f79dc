package dev.reduct.language;

/**
 * Converts between the phrases of one sort and your own records. {@link Language#bridge} makes one.
 *
 * <p>{@code toPhrase(toJava(phrase))} equals {@code phrase}. No variable is captured on the way,
 * and no depth overflows the stack. Threads may share a bridge. Only Reduct implements this
 * interface, and later releases may add methods.
 */
public interface Bridge<T> {
  /**
   * Returns the phrase that {@code value} stands for.
   *
   * @throws IllegalArgumentException if it has a null, a free name or a label that the language
   *     cannot spell, or a part outside the subrule that its production asks for
   */
  Phrase toPhrase(T value);

  /**
   * Returns the value that stands for {@code phrase}. Where names are strings, a bound one is
   * changed only if it would capture.
   *
   * @throws IllegalArgumentException if the phrase is of another sort, or has a hole, a
   *     meta-production or a number that is too large for its component
   */
  T toJava(Phrase phrase);
}
