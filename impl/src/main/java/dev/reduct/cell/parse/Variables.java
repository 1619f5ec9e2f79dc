package dev.reduct.cell.parse;

import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.cell.CellProc;
import dev.reduct.lex.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The variables that one pattern, or the joins of one reaction, bind. */
final class Variables {
  final List<String> spellings = new ArrayList<>();
  final Map<String, Token> seen = new HashMap<>();
  private final List<Name<CellProc>> names = new ArrayList<>();

  /** Begins their scope. */
  void enter(Scope scope) {
    spellings.forEach(spelling -> names.add(scope.enterVariable(spelling)));
  }

  /** Ends their scope, and binds them in {@code body}. */
  MultiBinder<CellProc, CellProc> leave(Scope scope, CellProc body) {
    scope.leave(names.size());
    return CellProc.SYNTAX.close(names, body);
  }
}
