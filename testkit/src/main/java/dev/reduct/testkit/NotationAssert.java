package dev.reduct.testkit;

import dev.reduct.binding.Name;
import dev.reduct.print.Notation;
import java.util.List;
import java.util.function.Function;
import org.assertj.core.api.AbstractObjectAssert;
import org.jspecify.annotations.Nullable;

/** Assertions on a phrase of your own syntax. A failure shows it in your notation. */
public final class NotationAssert<T> extends AbstractObjectAssert<NotationAssert<T>, T> {
  private final Notation<T> notation;

  NotationAssert(Notation<T> notation, T actual) {
    super(actual, NotationAssert.class);
    this.notation = notation;
  }

  /** Verifies alpha-equivalence, at any depth. */
  @Override
  public NotationAssert<T> isEqualTo(@Nullable Object expected) {
    Class<T> sort = notation.syntax().sort();
    if (actual == null || !sort.isInstance(expected)) {
      return super.isEqualTo(expected);
    }
    return isEquivalent(sort.cast(expected), "expected:", "but was:", actual);
  }

  /** Verifies the text of the phrase. */
  public NotationAssert<T> printsAs(String text) {
    isNotNull();
    String printed = notation.print(actual);
    if (!printed.equals(text)) {
      throw failure("expected the text:%n  %s%nbut was:%n  %s", text, printed);
    }
    return this;
  }

  /** Verifies that {@code parser} reads the text of the phrase as an equal phrase. */
  public NotationAssert<T> parsesBackWith(Function<String, ? extends T> parser) {
    isNotNull();
    return isEquivalent(actual, "the text:", "is read as:", parser.apply(notation.print(actual)));
  }

  /** Verifies that no name is free. */
  public NotationAssert<T> isClosed() {
    return hasFreeNames();
  }

  /** Verifies the text of the free names of every sort, in the order of their first occurrences. */
  public NotationAssert<T> hasFreeNames(String... names) {
    isNotNull();
    List<String> free = notation.syntax().freeNames(actual).stream().map(Name::text).toList();
    if (!free.equals(List.of(names))) {
      throw failure(
          "expected the free names %s, but they are %s in:%n  %s",
          List.of(names), free, notation.print(actual));
    }
    return this;
  }

  private NotationAssert<T> isEquivalent(T first, String before, String between, T second) {
    if (!notation.syntax().equivalent(first, second)) {
      // One text holds both, so that two fresh names with one hint look different.
      Notation<T> unbroken = notation.withWidth(Integer.MAX_VALUE);
      throw failure("%s", unbroken.print(before, "\n  ", first, "\n", between, "\n  ", second));
    }
    return this;
  }
}
