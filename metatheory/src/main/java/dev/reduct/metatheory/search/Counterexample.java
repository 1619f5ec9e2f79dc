package dev.reduct.metatheory.search;

import io.vavr.control.Option;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * An input on which a property fails.
 *
 * @param failure what the property said of it
 * @param trial how many inputs were tried, up to the one that this was shrunk from
 */
public record Counterexample<T, F>(T input, F failure, long trial) {
  /** Returns the first input on which {@code property} gives a failure, shrunk while it does. */
  public static <T, F> Option<Counterexample<T, F>> search(
      Stream<T> inputs, Function<T, Option<F>> property, Function<T, Stream<T>> smaller) {
    long trial = 0;
    for (Iterator<T> rest = inputs.iterator(); rest.hasNext(); ) {
      T input = rest.next();
      trial++;
      for (F failure : property.apply(input)) {
        return Option.some(new Counterexample<>(input, failure, trial).shrunk(property, smaller));
      }
    }
    if (trial == 0) {
      throw new IllegalStateException("the search had nothing to try, so it shows nothing");
    }
    return Option.none();
  }

  /** Returns a counterexample of which no smaller input is one. */
  public Counterexample<T, F> shrunk(
      Function<T, Option<F>> property, Function<T, Stream<T>> smaller) {
    Counterexample<T, F> least = this;
    while (true) {
      Optional<Counterexample<T, F>> next =
          smaller
              .apply(least.input)
              .flatMap(
                  it ->
                      property
                          .apply(it)
                          .map(said -> new Counterexample<>(it, said, trial))
                          .toJavaStream())
              .findFirst();
      if (next.isEmpty()) {
        return least;
      }
      least = next.get();
    }
  }
}
