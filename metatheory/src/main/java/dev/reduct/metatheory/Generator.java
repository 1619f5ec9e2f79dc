package dev.reduct.metatheory;

import dev.reduct.binding.Syntax;
import dev.reduct.print.Notation;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A source of random inputs for properties, which can also shrink them. Those of Reduct's languages
 * are generators, {@link #of(Syntax) one for your records} is derived, and you may write your own.
 *
 * {@snippet :
 * TermGenerator.wellTyped(core).filter(t -> t instanceof Term.App).check(Trials.DEFAULT, t -> {
 *   Term function = ((Term.App) t).function();
 *   Generator.assume(core.typeOf(function).isRight());
 *   assertThat(function.freeNames()).isEmpty();
 * });
 * }
 *
 * <p>Later releases may add default methods.
 */
public interface Generator<T> {
  /**
   * Returns the generator of closed, well-scoped values of your records.
   *
   * @throws IllegalArgumentException unless the syntax comes from {@link Syntax#derive}
   */
  static <T> RecordGenerator<T> of(Syntax<T> syntax) {
    return new RecordGenerator<>(syntax, Object::toString);
  }

  /** Does the same for the syntax of a notation, in which a failure then shows its input. */
  static <T> RecordGenerator<T> of(Notation<T> notation) {
    return new RecordGenerator<>(notation.syntax(), notation::print);
  }

  /**
   * Within a property, discards the input unless {@code condition} holds. It then counts neither as
   * a trial nor as a failure.
   */
  static void assume(boolean condition) {
    if (!condition) {
      throw new Property.Discard();
    }
  }

  /** Returns the inputs that {@code seed} decides, as a stream that is usually endless. */
  Stream<T> stream(long seed);

  /** Returns smaller inputs, the boldest cuts first. Shrinking again and again must end. */
  Stream<T> shrink(T input);

  /** Returns the text by which a failure shows {@code input}. */
  default String textOf(T input) {
    return input.toString();
  }

  /**
   * Returns the generator of the inputs that are {@code wanted}, which shrinks only to such. Its
   * stream throws {@link IllegalStateException} if 100,000 in a row are not.
   */
  default Generator<T> filter(Predicate<? super T> wanted) {
    return new Filtered<>(this, Objects.requireNonNull(wanted));
  }

  /**
   * Runs {@code property} on random inputs. It fails by throwing, as an assertion does.
   *
   * @throws AssertionError with the seed and the shrunk input, whose cause is the property's
   *     failure; or if the property discards a hundred inputs for each trial
   */
  default void check(Trials trials, Consumer<? super T> property) {
    new Property<>(this, property, trials).check();
  }
}
