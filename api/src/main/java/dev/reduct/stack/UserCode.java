package dev.reduct.stack;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs the user's code on the thread that called Reduct, where it finds its locks, its thread-local
 * variables and the classes that it is initialising. On that thread this is a plain call.
 */
public final class UserCode {
  private UserCode() {}

  public static <T extends @Nullable Object> T call(Supplier<T> code) {
    return Thread.currentThread() instanceof Relay.Helper helper
        ? helper.relay.onCaller(code)
        : code.get();
  }

  /** Throws what was caught on another thread, unwrapped even if it is a checked exception. */
  @SuppressWarnings("unchecked") // The cast is erased, and a caller infers an unchecked E.
  public static <E extends Throwable> RuntimeException rethrown(Throwable thrown) throws E {
    throw (E) thrown;
  }
}
