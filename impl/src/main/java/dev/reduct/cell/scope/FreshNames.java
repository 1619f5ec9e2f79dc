package dev.reduct.cell.scope;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Atom;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.FreeNames;
import dev.reduct.binding.internal.NameMap;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellType;
import dev.reduct.cell.internal.RestrictNode;
import dev.reduct.source.Span;
import dev.reduct.source.internal.PlacedNode;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names that {@code new} makes. Each keeps its annotation, so that a state can be typed. */
public final class FreshNames {
  private record Origin(Option<CellType> annotation, @Nullable Span binder) {}

  private FreshNames() {}

  /** Returns a fresh name for the binder of {@code restrict}. */
  public static Name<CellProc.Ref> of(CellProc.Restrict restrict) {
    Origin origin = new Origin(restrict.annotation(), PlacedNode.spanOf(restrict));
    return BinderNode.of(restrict.body()).freshName(origin);
  }

  public static CellProc bodyWith(CellProc.Restrict restrict, Name<CellProc.Ref> name) {
    return BinderNode.of(restrict.body()).openWith(name);
  }

  public static Option<CellType> annotationOf(Name<?> name) {
    return Atom.meaningOf(name) instanceof Origin origin ? origin.annotation() : Option.none();
  }

  /** Returns {@code process} under a {@code new} for each fresh name that it needs. */
  public static CellProc restrictAll(CellProc process) {
    List<Name<CellProc.Ref>> names = new ArrayList<>();
    collect(process, new NameMap<>(), names);
    CellProc result = process;
    for (Name<CellProc.Ref> name : names.reversed()) {
      Span binder = Atom.meaningOf(name) instanceof Origin origin ? origin.binder() : null;
      CellType annotation = annotationOf(name).getOrNull();
      result = new RestrictNode(annotation, CellProc.SYNTAX.close(name, result), binder);
    }
    return result;
  }

  /** Lists the fresh names of {@code phrase}, each after the cells that its annotation mentions. */
  @SuppressWarnings("unchecked") // The sort is tested.
  private static void collect(
      Object phrase, NameMap<Boolean> seen, List<Name<CellProc.Ref>> names) {
    for (Name<?> name : FreeNames.of(phrase)) {
      if (name.isFresh() && name.sort() == CellProc.Ref.class && seen.put(name, true) == null) {
        annotationOf(name).forEach(annotation -> collect(annotation, seen, names));
        names.add((Name<CellProc.Ref>) name);
      }
    }
  }
}
