package dev.reduct.core.engine.environment;

import dev.reduct.core.engine.code.Expression;
import java.util.ArrayList;
import java.util.List;

/**
 * The operands of one form, from left to right. Each goes into a slot in case a later one calls or
 * has an effect, and comes out again if none does.
 */
final class Operands {
  private static final int IS_ATOM = -1;

  private record Operand(Expression expression, Expression atom, int markAfter) {}

  private final Activation activation;
  private final List<Operand> operands = new ArrayList<>();

  Operands(Activation activation) {
    this.activation = activation;
  }

  Operands add(Expression expression) {
    Expression atom = activation.atom(expression);
    operands.add(new Operand(expression, atom, expression.isAtom() ? IS_ATOM : activation.mark()));
    return this;
  }

  /** Returns the operands as they stand in their slots. */
  Expression[] atoms() {
    Expression[] atoms = new Expression[operands.size()];
    for (int i = 0; i < atoms.length; i++) {
      atoms[i] = operands.get(i).atom();
    }
    return atoms;
  }

  /** Returns the operands, with those that no step follows taken out of their slots. */
  Expression[] finish() {
    Expression[] result = new Expression[operands.size()];
    for (int i = result.length - 1; i >= 0; i--) {
      Operand operand = operands.get(i);
      boolean isLastStep = activation.retractIfLast(operand.markAfter());
      result[i] = isLastStep ? operand.expression() : operand.atom();
    }
    return result;
  }
}
