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

/** The method that compiled code calls for an operation. */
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
    return new Operation(
        operation instanceof UnaryOperation unary
            ? methodOf(unary)
            : methodOf((BinaryOperation) operation));
  }

  private static Method methodOf(UnaryOperation operation) {
    return switch (operation) {
      case SUCC -> Code.method(Numbers.class, "succ");
      case PRED -> Code.method(Numbers.class, "pred");
      case IS_ZERO -> Code.method(Numbers.class, "isZero");
      case IS_POSITIVE -> Code.method(Numbers.class, "isPositive");
      case IS_UNIT -> Code.method(Primitives.class, "isUnit");
      case IS_RECORD -> Code.method(Primitives.class, "isRecord");
      case DELAYS_LEFT -> Code.method(Primitives.class, "delaysLeft");
      case DELAYS_RIGHT -> Code.method(Primitives.class, "delaysRight");
      case IS_BOX -> Code.method(Primitives.class, "isBox");
      case IS_FOLD -> Code.method(Primitives.class, "isFold");
      case PAYLOAD -> Code.method(Primitives.class, "payload");
      case UNFOLD -> Code.method(Primitives.class, "unfold");
      case FOLDED_PAYLOAD -> Code.method(Primitives.class, "foldedPayload");
      case DEREF -> Code.method(Primitives.class, "deref");
      case BOX -> Code.method(Primitives.class, "box");
      case UNBOX -> Code.method(Primitives.class, "unbox");
      case KNOT -> Code.method(Primitives.class, "knot");
      case TIED -> Code.method(Primitives.class, "tied");
      case UNROLLED -> Code.method(Primitives.class, "unrolled");
      case WITNESS -> Code.method(Primitives.class, "witness");
      case UNPACK -> Code.method(Primitives.class, "unpack");
    };
  }

  private static Method methodOf(BinaryOperation operation) {
    return switch (operation) {
      case PLUS -> Code.method(Numbers.class, "plus");
      case MINUS -> Code.method(Numbers.class, "minus");
      case TIMES -> Code.method(Numbers.class, "times");
      case DIVIDE -> Code.method(Numbers.class, "divide");
      case REMAINDER -> Code.method(Numbers.class, "remainder");
      case EQUAL -> Code.method(Primitives.class, "equal");
      case LESS -> Code.method(Numbers.class, "less");
      case AT_MOST -> Code.method(Numbers.class, "atMost");
      case CONCAT -> Code.method(Primitives.class, "concat");
      case TIMES_FLOAT -> Code.method(Primitives.class, "timesFloat");
      case HOST_CALL -> Code.method(Numbers.class, "hostCall");
      case HAS_TAG -> Code.method(Primitives.class, "hasTag");
      case HAS_FOLDED_TAG -> Code.method(Primitives.class, "hasFoldedTag");
      case HOLDER -> Code.method(Primitives.class, "holder");
      case TAKES -> Code.method(Primitives.class, "takes");
      case PACK -> Code.method(Primitives.class, "pack");
      case REF -> Code.method(Numbers.class, "ref");
      case ASSIGN -> Code.method(Primitives.class, "assign");
      case TIE -> Code.method(Primitives.class, "tie");
    };
  }
}
