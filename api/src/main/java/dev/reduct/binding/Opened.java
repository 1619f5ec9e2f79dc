package dev.reduct.binding;

import java.util.Objects;

/**
 * The inside of a {@link Binder}.
 *
 * @param name the fresh name that stands for the bound variable
 * @param body the body, in which that name is free
 */
public record Opened<V, B>(Name<V> name, B body) {
  /** Rejects null. */
  public Opened {
    Objects.requireNonNull(name);
    Objects.requireNonNull(body);
  }
}
