package dev.reduct.core.engine.compiled;

import dev.reduct.core.engine.code.BinaryOperation;
import dev.reduct.core.engine.code.Primitives;
import dev.reduct.core.engine.code.Run;
import dev.reduct.core.engine.code.UnaryOperation;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The method that compiled code calls for an operation.
 *
 * <p>Bytecode can refer to a method only by its name, so it is found by the name of the operation.
 * There is no fallback: if either is renamed alone, loading this class fails and says which.
 */
record Operation(Method method) {
  private static final Map<Enum<?>, Operation> ALL =
      Stream.<Enum<?>>concat(
              Arrays.stream(UnaryOperation.values()), Arrays.stream(BinaryOperation.values()))
          .collect(Collectors.toUnmodifiableMap(Function.identity(), Operation::find));

  private static final List<Enum<?>> READING_SLOTS =
      List.of(
          UnaryOperation.IS_FOLD,
          UnaryOperation.UNFOLD,
          UnaryOperation.PAYLOAD,
          UnaryOperation.FOLDED_PAYLOAD,
          BinaryOperation.HAS_TAG,
          BinaryOperation.HAS_FOLDED_TAG,
          BinaryOperation.HOLDER);

  static Operation of(Enum<?> operation) {
    return Objects.requireNonNull(ALL.get(operation));
  }

  Kind operands() {
    return kindOf(method.getParameterTypes()[0]);
  }

  Kind result() {
    return kindOf(method.getReturnType());
  }

  boolean mayMisfit() {
    return result() == Kind.NUMBER
        || this == of(BinaryOperation.HOST_CALL)
        || this == of(BinaryOperation.REF);
  }

  /** Tells whether the first operand must be {@link Slots}. */
  boolean readsSlots() {
    return READING_SLOTS.stream().anyMatch(operation -> of(operation) == this);
  }

  boolean takesRun() {
    return method.getParameterTypes()[method.getParameterCount() - 1] == Run.class;
  }

  private static Kind kindOf(Class<?> type) {
    return Arrays.stream(Kind.values()).filter(kind -> kind.type == type).findFirst().orElseThrow();
  }

  private static Operation find(Enum<?> operation) {
    String name = operation.name().replace("_", "");
    Class<?> owner = isInNumbers(operation) ? Numbers.class : Primitives.class;
    return Arrays.stream(owner.getDeclaredMethods())
        .filter(method -> method.getName().equalsIgnoreCase(name))
        .findFirst()
        .map(Operation::new)
        .orElseThrow(() -> new IllegalStateException(owner + " has no method for " + operation));
  }

  private static boolean isInNumbers(Enum<?> operation) {
    return operation instanceof UnaryOperation unary
        ? switch (unary) {
          case SUCC, PRED, IS_ZERO, IS_POSITIVE -> true;
          default -> false;
        }
        : switch ((BinaryOperation) operation) {
          case PLUS, MINUS, TIMES, DIVIDE, REMAINDER, LESS, AT_MOST, HOST_CALL, REF -> true;
          default -> false;
        };
  }
}
