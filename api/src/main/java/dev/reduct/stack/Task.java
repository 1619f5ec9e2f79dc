package dev.reduct.stack;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Work that one thread does for another, with its result or whatever it throws. */
final class Task<T extends @Nullable Object> {
  final Thread asker = Thread.currentThread();

  private final Supplier<T> work;
  private @Nullable T result;
  private @Nullable Throwable failure;

  Task(Supplier<T> work) {
    this.work = work;
  }

  void run() {
    try {
      result = work.get();
    } catch (Throwable thrown) {
      failure = thrown;
    }
  }

  @SuppressWarnings("NullAway") // Without a failure, the result is what the work returned.
  T result() {
    if (failure != null) {
      throw UserCode.rethrown(failure);
    }
    return result;
  }
}
