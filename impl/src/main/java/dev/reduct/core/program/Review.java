package dev.reduct.core.program;

import dev.reduct.source.internal.Report;
import dev.reduct.transition.Limits;
import org.jspecify.annotations.Nullable;

/** Checks the commands after an ill-typed one, so that their errors are reported with it. */
interface Review<C> {
  /** For a dialect without types. */
  static <C> Review<C> none() {
    return (command, before, limits) -> before;
  }

  /** Checks {@code command} and returns what it declares, but evaluates and prints nothing. */
  State check(C command, State before, Limits limits);

  /**
   * Returns the state in which to go on after a rejected command, or null if later errors would be
   * unreliable.
   */
  default @Nullable State despite(C command, State before) {
    return before;
  }

  /** Returns {@code error} with what only the dialect knows about it. */
  default Report explain(Report error, C command, State before) {
    return error;
  }
}
