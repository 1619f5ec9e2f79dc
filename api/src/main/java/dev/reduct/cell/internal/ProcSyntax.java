package dev.reduct.cell.internal;

import dev.reduct.binding.Syntax;
import dev.reduct.binding.internal.NodeSyntax;
import dev.reduct.cell.CellProc;

/** The sort of processes. Making it loads no class of node, so no initialisers can cycle. */
public final class ProcSyntax {
  public static final Syntax<CellProc> INSTANCE =
      new NodeSyntax<>(CellProc.class, name -> VarNode.free(name, null));

  private ProcSyntax() {}
}
