package dev.reduct.session.step;

import dev.reduct.meter.Meter;
import dev.reduct.session.DataExpr;
import dev.reduct.session.internal.DataNode;
import dev.reduct.session.reduce.Operations;
import dev.reduct.stack.Depth;

/** Evaluates closed expressions. */
final class Evaluation {
  private final Meter meter;
  private final Depth depth = new Depth();

  private Evaluation(Meter meter) {
    this.meter = meter;
  }

  static DataExpr.Literal of(DataExpr expression, Meter meter) {
    return DataNode.literal(new Evaluation(meter).value(expression), null);
  }

  private Object value(DataExpr expression) {
    return depth.descend(
        () ->
            switch (expression) {
              case DataExpr.Literal literal -> literal.value();
              case DataExpr.Not not -> !(Boolean) value(not.operand());
              case DataExpr.Show show -> Operations.show(value(show.operand()), meter);
              case DataExpr.Binary it ->
                  Operations.apply(it.operator(), value(it.left()), value(it.right()), meter);
              case DataExpr.Var it -> throw new IllegalStateException(it + " has no value");
            });
  }
}
