package dev.reduct.language;

import java.util.List;
import java.util.function.Function;

/**
 * Builds the phrases of one production, without text.
 *
 * <p>A part is a {@link Phrase}; a string or a whole number, for a metavariable; or for a list
 * form, a {@link List} of items. An item of several parts is a list of those. Only Reduct
 * implements this interface, and later releases may add methods.
 */
public interface Production {
  /**
   * Returns the phrase with these parts, in written order. A binder binds the variable that is
   * given for it.
   *
   * @throws IllegalArgumentException if they are too many, too few or of the wrong sorts
   */
  Phrase of(Object... parts);

  /**
   * Returns the phrase of a production that binds one variable. The function gets a fresh variable
   * that prints like {@code hint}, and gives the other parts.
   *
   * @throws IllegalArgumentException unless the production binds just one, or if the parts do not
   *     fit
   */
  Phrase bind(String hint, Function<Phrase, List<?>> otherParts);
}
