package dev.reduct.metatheory;

import dev.reduct.binding.Name;
import dev.reduct.binding.Syntax;
import dev.reduct.binding.internal.derived.DerivedSyntax;
import dev.reduct.binding.internal.derived.Mirrors;
import dev.reduct.metatheory.generate.Dice;
import dev.reduct.metatheory.records.Choices;
import dev.reduct.metatheory.records.Grammar;
import dev.reduct.metatheory.records.RandomRecords;
import dev.reduct.metatheory.records.SmallerRecords;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A source of random values of your records, in which every variable is bound. It is immutable.
 *
 * <p>It knows only what the declarations say. So {@linkplain #filter filter} for what your checker
 * accepts, and let a constructor throw {@link IllegalArgumentException} for what is ill formed,
 * such as a pattern with another number of variables than its binder: then other parts are tried.
 * Asides are empty, numbers and strings are small, and a collection or a {@code MultiBinder} has up
 * to three members.
 */
public final class RecordGenerator<T> implements Generator<T> {
  private static final int MOST_WEIGHT = 10_000;

  private final DerivedSyntax<T> syntax;
  private final Function<T, String> text;
  private final Choices choices;

  RecordGenerator(Syntax<T> syntax, Function<T, String> text) {
    this(derived(syntax), text, Choices.DEFAULT);
  }

  private RecordGenerator(DerivedSyntax<T> syntax, Function<T, String> text, Choices choices) {
    this.syntax = syntax;
    this.text = text;
    this.choices = choices;
  }

  /** Returns a generator of values with at most so many records; 20 by default. */
  public RecordGenerator<T> withMaxSize(int records) {
    if (records < 1) {
      throw new IllegalArgumentException("give a size of 1 or more");
    }
    return new RecordGenerator<>(syntax, text, choices.withMaxSize(records));
  }

  /**
   * Returns a generator that picks one of {@code values} wherever a component is declared as {@code
   * type}. A term or a type of Reduct's needs this.
   */
  public <V> RecordGenerator<T> withValues(Class<V> type, List<? extends V> values) {
    if (values.isEmpty()) {
      throw new IllegalArgumentException("give one or more values");
    }
    return new RecordGenerator<>(syntax, text, choices.withValues(type, List.copyOf(values)));
  }

  /**
   * Returns a generator that picks the case {@code form} with another weight. Each has 1 at first.
   * With 0 it is left out, as suits a form that only a run makes. An enum counts as one case, and a
   * sealed interface stands for each of its cases.
   */
  public RecordGenerator<T> withWeight(Class<?> form, int weight) {
    if (!isCase(form)) {
      throw new IllegalArgumentException(form.getSimpleName() + " is no case of this syntax");
    }
    if (weight < 0 || weight > MOST_WEIGHT) {
      throw new IllegalArgumentException("give a weight from 0 to " + MOST_WEIGHT);
    }
    return new RecordGenerator<>(syntax, text, choices.withWeight(form, weight));
  }

  /** Returns a generator whose values may also use these names, such as those of a prelude. */
  public RecordGenerator<T> withFreeNames(List<? extends Name<?>> names) {
    return new RecordGenerator<>(syntax, text, choices.withFreeNames(List.copyOf(names)));
  }

  /**
   * Returns the endless stream of values that {@code seed} decides.
   *
   * @throws IllegalStateException naming the component, if there are no values for it; or if no
   *     value is small enough
   */
  @Override
  public Stream<T> stream(long seed) {
    RandomRecords random = new RandomRecords(new Grammar(syntax, choices), new Dice(seed));
    return Stream.generate(() -> syntax.sort().cast(random.next()));
  }

  /** Returns smaller values with no new free name, the boldest cuts first. */
  @Override
  public Stream<T> shrink(T value) {
    return new SmallerRecords(new Grammar(syntax, choices)).than(value).map(syntax.sort()::cast);
  }

  @Override
  public String textOf(T value) {
    return text.apply(value);
  }

  private boolean isCase(Class<?> form) {
    Mirrors mirrors = new Mirrors(syntax);
    return form.isEnum()
        ? Stream.of(form.getInterfaces()).anyMatch(mirrors::reaches)
        : mirrors.reaches(form);
  }

  private static <T> DerivedSyntax<T> derived(Syntax<T> syntax) {
    if (syntax instanceof DerivedSyntax<T> derived) {
      return derived;
    }
    throw new IllegalArgumentException(
        "%s is a sort of Reduct's; its language has a generator of its own, such as TermGenerator"
            .formatted(syntax.sort().getSimpleName()));
  }
}
