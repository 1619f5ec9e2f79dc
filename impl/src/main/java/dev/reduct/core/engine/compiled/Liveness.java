package dev.reduct.core.engine.compiled;

import dev.reduct.core.engine.code.Expression;
import dev.reduct.core.engine.code.Parts;
import dev.reduct.core.engine.code.Statement;
import java.util.IdentityHashMap;
import java.util.List;

/** The slots that code reads before it writes them, as a set in a {@code long}. */
final class Liveness {
  private final IdentityHashMap<Statement, Long> known = new IdentityHashMap<>();

  long before(Statement statement) {
    Long live = known.get(statement);
    if (live == null) {
      live = readBy(Parts.expressionsIn(statement)) | inParts(statement);
      known.put(statement, live);
    }
    return live;
  }

  /** Returns the slots that a statement needs when its wait is over. */
  long after(Statement.Waiting waiting) {
    return switch (waiting) {
      case Statement.Bind bind -> before(bind.rest()) & ~(1L << bind.slot());
      case Statement.Try attempt -> before(attempt.handler()) & ~(1L << attempt.slot());
    };
  }

  private long inParts(Statement statement) {
    return switch (statement) {
      case Statement.Let let -> before(let.rest()) & ~(1L << let.slot());
      case Statement.If branch -> before(branch.then()) | before(branch.otherwise());
      case Statement.Bind bind -> before(bind.first()) | after(bind);
      case Statement.Try attempt -> before(attempt.body()) | after(attempt);
      default -> 0;
    };
  }

  private static long readBy(List<Expression> expressions) {
    long slots = 0;
    for (Expression expression : expressions) {
      slots |=
          switch (expression) {
            case Expression.Local local -> 1L << local.slot();
            case Expression.Captured captured -> 1L;
            default -> readBy(Parts.operandsOf(expression));
          };
    }
    return slots;
  }
}
