package dev.reduct.metatheory;

import dev.reduct.metatheory.search.Counterexample;
import io.vavr.control.Option;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** A claim about each input, which fails by throwing, as an assertion does. */
record Property<T>(Consumer<? super T> claim) {
  /** Throws an {@link AssertionError} with the seed and the shrunk input, if one fails. */
  void check(Trials trials, Stream<T> inputs, Function<T, Stream<T>> shrink) {
    for (Counterexample<T, Throwable> found :
        Counterexample.search(inputs.limit(trials.count()), this::failureOn, shrink)) {
      throw new AssertionError(
          "the property fails in trial %d of the seed %d, and after shrinking on%n%s%s"
              .formatted(
                  found.trial(),
                  trials.seed(),
                  found.input().toString().indent(2),
                  found.failure().getMessage()),
          found.failure());
    }
  }

  private Option<Throwable> failureOn(T input) {
    try {
      claim.accept(input);
      return Option.none();
    } catch (AssertionError | RuntimeException failure) {
      return Option.some(failure);
    }
  }
}
