package dev.reduct.cell.reduce;

import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.cell.CellPattern;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.internal.AppNode;
import dev.reduct.source.Span;
import dev.reduct.source.internal.PlacedNode;
import java.util.List;

/** Turns what is active back into a term. */
public final class Passivation {
  private static final CellPattern UNIT = CellPattern.Tuple.of(List.of());

  private Passivation() {}

  //  a(pass a F | P)[Q] ⟶ F (λ. P) (λ. Q)       Passiv
  public static CellProc result(CellProc.Passivate pass, CellProc membrane, CellProc plasm) {
    Span span = PlacedNode.spanOf(pass);
    return new AppNode(new AppNode(pass.function(), thunk(membrane), span), thunk(plasm), span);
  }

  public static CellProc composition(List<CellProc> items) {
    return switch (items.size()) {
      case 0 -> CellProc.Inert.of();
      case 1 -> items.getFirst();
      default -> CellProc.Parallel.of(items);
    };
  }

  static CellProc thunk(CellProc body) {
    return CellProc.Lam.of(UNIT, MultiBinderNode.<CellProc, CellProc>indexed(List.of(), body));
  }
}
