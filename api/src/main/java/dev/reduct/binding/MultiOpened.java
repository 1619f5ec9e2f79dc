package dev.reduct.binding;

import java.util.List;
import java.util.Objects;

/**
 * The inside of a {@link MultiBinder}.
 *
 * @param names the fresh names that stand for the bound variables, in order
 * @param body the body, in which those names are free
 */
public record MultiOpened<V, B>(List<Name<V>> names, B body) {
  /** Copies the list of names. */
  public MultiOpened {
    names = List.copyOf(names);
    Objects.requireNonNull(body);
  }
}
