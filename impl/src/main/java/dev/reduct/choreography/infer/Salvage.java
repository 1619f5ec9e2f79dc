package dev.reduct.choreography.infer;

import dev.reduct.source.internal.ErrorLog;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Lets inference go on after an error, by giving up the smallest statement around it. What that
 * statement defines keeps its written type, or else may have any.
 *
 * <p>Before a mismatch shows, the faulty statement may have fixed types elsewhere wrongly. So
 * inference then starts again without it.
 */
final class Salvage {
  private static final class Restart extends RuntimeException {
    Restart() {
      super(null, null, false, false);
    }
  }

  private final ErrorLog log = new ErrorLog();
  private final Set<Object> givenUp = Collections.newSetFromMap(new IdentityHashMap<>());

  private Salvage() {}

  /** Returns the result of a pass in which nothing failed, or rejects with all the errors. */
  static <T> T infer(Function<Salvage, T> pass) {
    Salvage salvage = new Salvage();
    while (true) {
      try {
        T result = pass.apply(salvage);
        salvage.log.rejectIfAny();
        return result;
      } catch (Restart restart) {
        // The next pass leaves out one more part.
      }
    }
  }

  /** Returns what {@code work} infers of a {@code part} of the text, or else {@code instead}. */
  <T> T attempt(Object part, Supplier<T> work, Supplier<T> instead) {
    if (givenUp.contains(part)) {
      return instead.get();
    }
    try {
      return work.get();
    } catch (Rejection rejection) {
      Report error = rejection.report();
      log.add(error);
      givenUp.add(part);
      if (error.kind().equals(InferenceErrors.MISMATCH)) {
        throw new Restart();
      }
      return instead.get();
    } catch (ErrorLog.Consequence consequence) {
      return instead.get();
    }
  }
}
