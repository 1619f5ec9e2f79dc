package dev.reduct.meter;

import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.transition.Limit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Ends a run at a limit. The engine's entry point turns it into an outcome. */
public final class LimitReached extends RuntimeException {
  private final transient Limit limit;

  public LimitReached(Limit limit) {
    super(null, null, false, false);
    this.limit = limit;
  }

  /**
   * Returns the result of {@code job}, or at a limit rejects the {@code work}, such as "the run".
   */
  public static <T> T rejecting(String work, @Nullable Span place, Supplier<T> job) {
    try {
      return job.get();
    } catch (LimitReached reached) {
      throw Rejection.stopped(work, reached.limit, place);
    }
  }

  public Limit limit() {
    return limit;
  }
}
