package dev.reduct.core.engine.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The immediate parts of code. */
public final class Parts {
  private Parts() {}

  public static List<Statement> statementsIn(Statement statement) {
    return switch (statement) {
      case Statement.Let let -> List.of(let.rest());
      case Statement.If branch -> List.of(branch.then(), branch.otherwise());
      case Statement.Bind bind -> List.of(bind.first(), bind.rest());
      case Statement.Try attempt -> List.of(attempt.body(), attempt.handler());
      default -> List.of();
    };
  }

  public static List<Expression> expressionsIn(Statement statement) {
    return switch (statement) {
      case Statement.Return exit -> List.of(exit.value());
      case Statement.Let let -> List.of(let.value());
      case Statement.If branch -> List.of(branch.condition());
      case Statement.Call call -> {
        List<Expression> row = new ArrayList<>(call.arguments().length + 1);
        row.add(call.function());
        Collections.addAll(row, call.arguments());
        yield row;
      }
      case Statement.Raise(Expression number) when number != null -> List.of(number);
      default -> List.of();
    };
  }

  public static List<Expression> operandsOf(Expression expression) {
    return switch (expression) {
      case Expression.Unary unary -> List.of(unary.operand());
      case Expression.Binary binary -> List.of(binary.left(), binary.right());
      case Expression.Choose choose ->
          List.of(choose.condition(), choose.then(), choose.otherwise());
      case Expression.Select select -> List.of(select.subject());
      case Expression.Make made -> Arrays.asList(made.parts());
      default -> List.of();
    };
  }
}
