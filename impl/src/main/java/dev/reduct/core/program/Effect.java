package dev.reduct.core.program;

import dev.reduct.core.Outcome;
import dev.reduct.core.Type;
import org.jspecify.annotations.Nullable;

/** The state that a command leaves, and the type and outcome of its term, if it has them. */
record Effect(State after, @Nullable Type type, @Nullable Outcome outcome) {
  static Effect of(State after) {
    return new Effect(after, null, null);
  }
}
