package dev.reduct.session;

import java.util.Objects;

/**
 * An alternative of a choice.
 *
 * @param label what is sent to choose it
 * @param next what follows
 */
public record Labelled<T>(String label, T next) {
  /** Rejects null. */
  public Labelled {
    Objects.requireNonNull(label);
    Objects.requireNonNull(next);
  }
}
