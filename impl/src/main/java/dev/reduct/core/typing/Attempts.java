package dev.reduct.core.typing;

import dev.reduct.core.internal.TermNode;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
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

  /** Returns a site for {@code term}, which opening a binder may copy. */
  static Object siteOf(TermNode term) {
    return Objects.requireNonNullElse(term.spanOrNull(), term);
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

  /** Does as {@link #either}, but if both rules fail, the error is that of the first. */
  Typing preferring(Object site, Supplier<Typing> first, Supplier<Typing> second) {
    List<Report> errors = new ArrayList<>();
    try {
      // An error is worded at once, since the solutions that it shows are about to be taken back.
      return either(site, () -> noting(first, errors), second);
    } catch (Rejection failure) {
      finalFailure = errors.isEmpty() ? failure : new Rejection(errors.getFirst());
      throw finalFailure;
    }
  }

  private Typing noting(Supplier<Typing> rule, List<Report> errors) {
    try {
      return rule.get();
    } catch (Rejection failure) {
      if (failure != finalFailure) {
        errors.add(failure.report());
      }
      throw failure;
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
