package dev.reduct.session;

import java.util.Objects;

/**
 * An alternative of a choice, or a branch of a {@code case}.
 *
 * @param label what is sent to choose it
 * @param next the type or the process that follows
 */
public record Labelled<T>(String label, T next) {
  /** Rejects null. */
  public Labelled {
    Objects.requireNonNull(label);
    Objects.requireNonNull(next);
  }
}
