package dev.reduct.choreography.internal;

import dev.reduct.binding.Name;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.internal.print.Printing;
import dev.reduct.derivation.Judgment;
import io.vavr.collection.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code Γ |- C : τ}, or {@code Γ |- e : t} among the variables of one location.
 *
 * @param context the innermost variable first
 * @param location where e stands; null for a choreography
 */
public record Typing(List<Assumption> context, @Nullable Role location, Object subject, Object type)
    implements Judgment {
  /** {@code X:τ}, or {@code l.x:t} if it has a location. */
  public record Assumption(@Nullable Role location, Name<?> name, Object type) {
    /** Returns {@code context} with this variable, unless it is a wildcard. */
    public List<Assumption> addedTo(List<Assumption> context) {
      return name.text().equals("_") ? context : context.prepend(this);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Typing that && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return Printing.abridged(this);
  }
}
