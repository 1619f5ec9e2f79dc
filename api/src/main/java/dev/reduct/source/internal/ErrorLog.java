package dev.reduct.source.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The errors that a pass has recovered from, in the order in which it found them. */
public final class ErrorLog {
  /** Skips a part without a new error, because it depends on one whose error is already logged. */
  public static final class Consequence extends RuntimeException {
    public Consequence() {
      super(null, null, false, false);
    }
  }

  private final List<Report> errors = new ArrayList<>();
  private int failures;
  private boolean isFull;

  /** Notes an error unless it repeats one. At a limit, or after too many, it throws them all. */
  public void add(Report error) {
    if (!isFull && errors.stream().noneMatch(earlier -> repeats(error, earlier))) {
      errors.add(error);
    }
    isFull |= error.isLimit() || ++failures == Sizes.ERRORS;
    if (isFull) {
      rejectIfAny();
    }
  }

  /** Returns the result of {@code work}. If that fails, notes why and returns {@code instead}. */
  public <T> T attempt(Supplier<T> work, Supplier<T> instead) {
    try {
      return work.get();
    } catch (Rejection rejection) {
      add(rejection.report());
      return instead.get();
    } catch (Consequence consequence) {
      return instead.get();
    }
  }

  /** Does {@code work}. If that fails, notes why. */
  public void attempt(Runnable work) {
    attempt(
        () -> {
          work.run();
          return this;
        },
        () -> this);
  }

  /** Adds what {@code error} says to the latest error, as one fault may have caused both. */
  public void attach(Report error) {
    error
        .span()
        .forEach(place -> errors.add(errors.removeLast().withLabel(place, error.message())));
  }

  public boolean isFull() {
    return isFull;
  }

  public void rejectIfAny() {
    if (!errors.isEmpty()) {
      throw Rejection.ofAll(errors);
    }
  }

  /**
   * An unbound name is reported once for all its uses, and a macro's error once for all expansions.
   */
  private static boolean repeats(Report error, Report earlier) {
    return error.message().equals(earlier.message())
        && (error.kind().equals("unbound") || error.span().equals(earlier.span()));
  }
}
