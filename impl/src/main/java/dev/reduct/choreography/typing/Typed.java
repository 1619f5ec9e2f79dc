package dev.reduct.choreography.typing;

import dev.reduct.binding.Name;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyType;
import dev.reduct.choreography.Role;
import java.util.List;

/**
 * A choreography with its type, and the same for each choreography directly inside it.
 *
 * @param parts in written order, with their binders opened
 * @param bound the names with which they were opened
 */
public record Typed(
    Choreography term, ChoreographyType type, List<Typed> parts, List<? extends Name<?>> bound) {
  public Typed part(int position) {
    return parts.get(position);
  }

  /** Tells whether l ∈ τ. */
  public boolean involves(Role l) {
    return type.locations().contains(l);
  }
}
