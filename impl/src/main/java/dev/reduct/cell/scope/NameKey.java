package dev.reduct.cell.scope;

import dev.reduct.binding.Name;
import dev.reduct.cell.CellProc;
import org.jspecify.annotations.Nullable;

/** A name as the key of a hash table, which stays fast when many fresh names share a hint. */
public record NameKey(Name<CellProc.Ref> name) {
  public static NameKey of(CellProc.Ref occurrence) {
    return new NameKey(occurrence.name());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NameKey that && name.equals(that.name);
  }

  // No result may depend on the order of such a table, or seeded runs would not repeat.
  @Override
  public int hashCode() {
    return name.isFresh() ? System.identityHashCode(name) : name.hashCode();
  }
}
