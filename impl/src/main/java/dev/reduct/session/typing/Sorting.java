package dev.reduct.session.typing;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.NameMap;
import dev.reduct.session.DataExpr;
import dev.reduct.session.DataSort;
import dev.reduct.source.internal.PlacedNode;
import dev.reduct.stack.Depth;
import java.util.ArrayDeque;
import java.util.Deque;

/** Gives expressions their sorts, within one process. */
final class Sorting {
  /** Every binder is opened with a name of its own, so scopes need no undoing. */
  private final NameMap<DataSort> variables = new NameMap<>();

  /** The spellings of the variables in scope, for suggestions. */
  private final Deque<String> spellings = new ArrayDeque<>();

  private final Depth depth;

  Sorting(Depth depth) {
    this.depth = depth;
  }

  void assume(Name<DataExpr> variable, DataSort sort) {
    variables.put(variable, sort);
    spellings.push(variable.text());
  }

  /** Ends the scope of the last variable assumed. */
  void discharge() {
    spellings.pop();
  }

  void check(DataExpr expression, DataSort expected) {
    DataSort found = infer(expression);
    if (found != expected) {
      throw TypeErrors.wrongSort(expression, found, expected);
    }
  }

  DataSort infer(DataExpr expression) {
    return depth.descend(() -> sortOf(expression));
  }

  private DataSort sortOf(DataExpr expression) {
    return switch (expression) {
      case DataExpr.Literal literal -> literal.sort();
      case DataExpr.Var variable -> variable(variable);
      case DataExpr.Not not -> {
        check(not.operand(), DataSort.BOOL);
        yield DataSort.BOOL;
      }
      case DataExpr.Show show -> {
        infer(show.operand());
        yield DataSort.STRING;
      }
      case DataExpr.Binary binary -> binary(binary);
    };
  }

  private DataSort variable(DataExpr.Var variable) {
    DataSort sort = variables.get(variable.name());
    if (sort == null) {
      throw TypeErrors.unbound(
          "value", variable.name().text(), spellings, PlacedNode.spanOf(variable));
    }
    return sort;
  }

  private DataSort binary(DataExpr.Binary binary) {
    return switch (binary.operator()) {
      case OR, AND -> operation(binary, DataSort.BOOL, DataSort.BOOL);
      case LESS, AT_MOST, GREATER, AT_LEAST -> operation(binary, DataSort.NAT, DataSort.BOOL);
      case PLUS, MINUS, TIMES, DIVIDE, REMAINDER -> operation(binary, DataSort.NAT, DataSort.NAT);
      case CONCAT -> operation(binary, DataSort.STRING, DataSort.STRING);
      case EQUAL, UNEQUAL -> {
        check(binary.right(), infer(binary.left()));
        yield DataSort.BOOL;
      }
    };
  }

  private DataSort operation(DataExpr.Binary binary, DataSort operands, DataSort result) {
    check(binary.left(), operands);
    check(binary.right(), operands);
    return result;
  }
}
