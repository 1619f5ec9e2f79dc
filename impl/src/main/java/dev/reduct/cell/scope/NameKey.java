package dev.reduct.cell.scope;

import dev.reduct.binding.Name;
import dev.reduct.cell.CellProc;

/** A name of a resource or a cell, as a key. No result may depend on the order of its hashes. */
public record NameKey(Name<CellProc.Ref> name) {
  public static NameKey of(CellProc.Ref occurrence) {
    return new NameKey(occurrence.name());
  }
}
