package dev.reduct.cell.reduce;

import dev.reduct.cell.CellPattern;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.internal.TupleNode;
import dev.reduct.cell.internal.TuplePatternNode;
import dev.reduct.cell.internal.VarPatternNode;
import dev.reduct.stack.Depth;
import java.util.ArrayList;
import java.util.List;

/** Takes values apart by patterns. */
public final class Matching {
  private Matching() {}

  public static boolean fits(CellPattern pattern, CellProc value) {
    return pattern instanceof VarPatternNode || match(pattern, value, new ArrayList<>());
  }

  //  {r1 p1 | .. | rn pn = P} | r1 V1 | .. | rn Vn ⟶ {..} | P[V1/p1, .., Vn/pn]       Res
  public static CellProc react(CellProc.Reaction reaction, List<Message> messages) {
    List<CellProc> values = new ArrayList<>(reaction.body().arity());
    for (int i = 0; i < messages.size(); i++) {
      match(reaction.joins().get(i).pattern(), messages.get(i).value(), values);
    }
    return reaction.body().instantiate(values);
  }

  /** Adds the value of each variable to {@code values}, and tells whether the value fits. */
  static boolean match(CellPattern pattern, CellProc value, List<CellProc> values) {
    return match(pattern, value, values, new Depth());
  }

  private static boolean match(
      CellPattern pattern, CellProc value, List<CellProc> values, Depth depth) {
    if (!(pattern instanceof TuplePatternNode unpack)) {
      values.add(value);
      return true;
    }
    if (!(value instanceof TupleNode tuple && tuple.items().size() == unpack.items().size())) {
      return false;
    }
    for (int i = 0; i < tuple.items().size(); i++) {
      CellPattern part = unpack.items().get(i);
      CellProc item = tuple.items().get(i);
      if (!depth.descend(() -> match(part, item, values, depth))) {
        return false;
      }
    }
    return true;
  }
}
