package dev.reduct.core.engine.compiled;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.core.engine.code.BinaryOperation;
import dev.reduct.core.engine.code.UnaryOperation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OperationTest {
  @ParameterizedTest
  @EnumSource(UnaryOperation.class)
  void aUnaryOperationHasAMethodOfOneOperand(UnaryOperation operation) {
    assertThat(operandCount(Operation.of(operation))).isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource(BinaryOperation.class)
  void aBinaryOperationHasAMethodOfTwoOperands(BinaryOperation operation) {
    assertThat(operandCount(Operation.of(operation))).isEqualTo(2);
  }

  private static int operandCount(Operation operation) {
    return operation.method().getParameterCount() - (operation.takesRun() ? 1 : 0);
  }
}
