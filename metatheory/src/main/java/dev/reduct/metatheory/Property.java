package dev.reduct.metatheory;

import dev.reduct.metatheory.search.Counterexample;
import io.vavr.control.Option;
import java.util.Iterator;
import java.util.function.Consumer;

/** One check of a claim about each input, which fails by throwing, as an assertion does. */
final class Property<T> {
  private static final long DISCARDS_PER_TRIAL = 100;

  /** Leaves a claim that says nothing of its input. */
  static final class Discard extends RuntimeException {
    Discard() {
      super("Generator.assume was called outside Generator.check", null, false, false);
    }
  }

  private final Generator<T> generator;
  private final Consumer<? super T> claim;
  private final Trials trials;
  private long discards;

  Property(Generator<T> generator, Consumer<? super T> claim, Trials trials) {
    this.generator = generator;
    this.claim = claim;
    this.trials = trials;
  }

  /** Throws an {@link AssertionError} with the seed and the shrunk input, if one fails. */
  void check() {
    Iterator<T> inputs = generator.stream(trials.seed()).iterator();
    long drawn = 0;
    while (drawn - discards < trials.count() && mayDiscardMore() && inputs.hasNext()) {
      T input = inputs.next();
      drawn++;
      for (Throwable failure : failureOn(input)) {
        throw failed(
            new Counterexample<>(input, failure, drawn).shrunk(this::failureOn, generator::shrink));
      }
    }
    if (drawn == discards || !mayDiscardMore()) {
      throw new AssertionError(
          "the property discarded %d of %d inputs of the seed %d, so it shows too little"
              .formatted(discards, drawn, trials.seed()));
    }
  }

  private boolean mayDiscardMore() {
    return discards < DISCARDS_PER_TRIAL * trials.count();
  }

  private AssertionError failed(Counterexample<T, Throwable> found) {
    Throwable failure = found.failure();
    return new AssertionError(
        "the property fails in trial %d of the seed %d, and after shrinking on%n%s%s"
            .formatted(
                found.trial(),
                trials.seed(),
                generator.textOf(found.input()).indent(2),
                failure.getMessage() == null ? failure : failure.getMessage()),
        failure);
  }

  private Option<Throwable> failureOn(T input) {
    try {
      claim.accept(input);
      return Option.none();
    } catch (Discard discard) {
      discards++;
      return Option.none();
    } catch (AssertionError | RuntimeException failure) {
      return Option.some(failure);
    }
  }
}
