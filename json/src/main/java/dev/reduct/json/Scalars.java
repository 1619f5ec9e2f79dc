package dev.reduct.json;

import com.fasterxml.jackson.core.io.NumberInput;
import java.lang.invoke.MethodType;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The forms of plain data. A number that JavaScript would change is written as a string. */
final class Scalars {
  private static final int EXACT_BITS = 53;
  private static final Pattern INTEGER = Pattern.compile("-?[0-9]+");
  private static final Pattern DECIMAL = Pattern.compile("-?[0-9]+(\\.[0-9]+)?([eE][-+]?[0-9]+)?");
  private static final Set<String> ODD_FLOATS = Set.of("NaN", "Infinity", "-Infinity", "-0.0");

  private Scalars() {}

  /** Returns the form of {@code declared}, if it is plain data. */
  static Form.@Nullable Scalar of(Class<?> declared) {
    Class<?> type = MethodType.methodType(declared).wrap().returnType();
    if (type.isEnum()) {
      return constants(type);
    }
    return switch (type.getName()) {
      case "java.lang.String" -> text(Json::asString);
      case "java.lang.Character" -> text(Scalars::character);
      case "java.math.BigDecimal" -> text(Scalars::decimal);
      case "java.lang.Boolean" ->
          new Form.Scalar(it -> Json.atom(Json.Kind.BOOLEAN, it.toString()), Scalars::truth);
      case "java.lang.Byte" -> integer(BigInteger::byteValueExact);
      case "java.lang.Short" -> integer(BigInteger::shortValueExact);
      case "java.lang.Integer" -> integer(BigInteger::intValueExact);
      case "java.lang.Long" -> integer(BigInteger::longValueExact);
      case "java.math.BigInteger" -> integer(it -> it);
      case "java.lang.Float" -> floating(Float::valueOf);
      case "java.lang.Double" -> floating(Double::valueOf);
      default -> null;
    };
  }

  /** Returns the form of what {@code toString} spells. */
  static Form.Scalar text(Function<Json, Object> read) {
    return new Form.Scalar(it -> Json.string(it.toString()), read);
  }

  private static Form.Scalar constants(Class<?> type) {
    Map<String, Object> byName = new HashMap<>();
    Arrays.stream(type.getEnumConstants()).forEach(it -> byName.put(((Enum<?>) it).name(), it));
    return new Form.Scalar(
        constant -> Json.string(((Enum<?>) constant).name()),
        json -> {
          Object constant = byName.get(json.asString());
          if (constant == null) {
            throw Fault.unknown(json, "constant of " + type.getSimpleName(), byName.keySet());
          }
          return constant;
        });
  }

  private static Object character(Json json) {
    if (json.asString().length() != 1) {
      throw Fault.expected("one character", json);
    }
    return json.text().charAt(0);
  }

  private static Object truth(Json json) {
    if (json.kind != Json.Kind.BOOLEAN) {
      throw Fault.expected("`true` or `false`", json);
    }
    return Boolean.valueOf(json.text());
  }

  private static Object decimal(Json json) {
    if (!DECIMAL.matcher(json.text()).matches()) {
      throw Fault.expected("a number", json);
    }
    try {
      return NumberInput.parseBigDecimal(json.text(), /* useFastParser= */ true);
    } catch (NumberFormatException tooLarge) {
      throw outOfRange(json);
    }
  }

  private static Form.Scalar integer(Function<BigInteger, Object> narrowing) {
    return new Form.Scalar(
        value -> {
          BigInteger n =
              value instanceof BigInteger big
                  ? big
                  : BigInteger.valueOf(((Number) value).longValue());
          return n.bitLength() <= EXACT_BITS
              ? Json.number(n.longValue())
              : Json.string(n.toString());
        },
        json -> {
          if (!INTEGER.matcher(json.text()).matches()) {
            throw Fault.expected("a whole number", json);
          }
          try {
            return narrowing.apply(
                NumberInput.parseBigInteger(json.text(), /* useFastParser= */ true));
          } catch (ArithmeticException tooLarge) {
            throw outOfRange(json);
          }
        });
  }

  private static Form.Scalar floating(Function<String, Number> parsing) {
    return new Form.Scalar(
        value -> {
          String text = value.toString();
          return Json.atom(ODD_FLOATS.contains(text) ? Json.Kind.STRING : Json.Kind.NUMBER, text);
        },
        json -> {
          boolean isOdd = ODD_FLOATS.contains(json.text());
          if (!isOdd && json.kind != Json.Kind.NUMBER) {
            throw Fault.expected("a number", json);
          }
          Number number = parsing.apply(json.text());
          if (!isOdd && Double.isInfinite(number.doubleValue())) {
            throw outOfRange(json);
          }
          return number;
        });
  }

  private static Fault outOfRange(Json json) {
    return new Fault(json, "the number " + Fault.quoted(json.text()) + " is out of range");
  }
}
