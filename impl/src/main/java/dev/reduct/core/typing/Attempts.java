package dev.reduct.core.typing;

import dev.reduct.source.internal.Rejection;
import java.util.IdentityHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Tries one rule, and another if that fails.
 *
 * <p>Done plainly, n nested choices would cost 2ⁿ. So a failure of both rules is final for the
 * choices around it too, and a second try skips each first rule that failed in the first try.
 */
final class Attempts {
  private final Unknowns unknowns;
  private final Runnable forgetTypings;
  private @Nullable IdentityHashMap<Object, Boolean> failedAtFirst;
  private @Nullable Rejection finalFailure;
  private int secondTries;

  /** Runs {@code forgetTypings} whenever solutions on which a typing may rest are taken back. */
  Attempts(Unknowns unknowns, Runnable forgetTypings) {
    this.unknowns = unknowns;
    this.forgetTypings = forgetTypings;
  }

  /** Chooses at {@code site}, which is the same object each time that this place is checked. */
  Typing either(Object site, Supplier<Typing> first, Supplier<Typing> second) {
    if (secondTries == 0 || failedAtFirst == null || !failedAtFirst.containsKey(site)) {
      int before = unknowns.state();
      try {
        return first.get();
      } catch (Rejection failure) {
        if (failure == finalFailure) {
          throw failure;
        }
        backtrack(site, before);
      }
    }
    secondTries++;
    try {
      return second.get();
    } catch (Rejection failure) {
      finalFailure = failure;
      throw failure;
    } finally {
      secondTries--;
    }
  }

  private void backtrack(Object site, int state) {
    if (failedAtFirst == null) {
      failedAtFirst = new IdentityHashMap<>();
    }
    failedAtFirst.put(site, true);
    if (unknowns.state() != state) {
      unknowns.restore(state);
      forgetTypings.run();
    }
  }
}
