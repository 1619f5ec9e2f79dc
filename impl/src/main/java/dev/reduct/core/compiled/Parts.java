package dev.reduct.core.compiled;

import dev.reduct.core.code.Expression;
import dev.reduct.core.code.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The immediate parts of code. */
final class Parts {
  private Parts() {}

  static List<Statement> statementsIn(Statement statement) {
    return switch (statement) {
      case Statement.Let let -> List.of(let.rest());
      case Statement.If branch -> List.of(branch.then(), branch.otherwise());
      case Statement.Bind bind -> List.of(bind.first(), bind.rest());
      case Statement.Try attempt -> List.of(attempt.body(), attempt.handler());
      default -> List.of();
    };
  }

  static List<Expression> expressionsIn(Statement statement) {
    return switch (statement) {
      case Statement.Return exit -> List.of(exit.value());
      case Statement.Let let -> List.of(let.value());
      case Statement.If branch -> List.of(branch.condition());
      case Statement.Call call ->
          Stream.concat(Stream.of(call.function()), Arrays.stream(call.arguments())).toList();
      case Statement.Unroll unroll -> List.of(unroll.function(), unroll.thunk());
      case Statement.Raise raise -> Stream.ofNullable(raise.number()).toList();
      default -> List.of();
    };
  }

  static List<Expression> operandsOf(Expression expression) {
    return switch (expression) {
      case Expression.Unary unary -> List.of(unary.operand());
      case Expression.Binary binary -> List.of(binary.left(), binary.right());
      case Expression.Choose choose ->
          List.of(choose.condition(), choose.then(), choose.otherwise());
      case Expression.Select select -> List.of(select.subject());
      case Expression.MakeClosure closure -> Arrays.asList(closure.captures());
      case Expression.MakeRecord tuple -> Arrays.asList(tuple.fields());
      case Expression.MakeTagged tagged -> List.of(tagged.note(), tagged.payload());
      default -> List.of();
    };
  }
}
