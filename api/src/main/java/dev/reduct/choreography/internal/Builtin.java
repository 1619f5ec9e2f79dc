package dev.reduct.choreography.internal;

import static dev.reduct.choreography.LocalType.BOOL;
import static dev.reduct.choreography.LocalType.INT;
import static dev.reduct.choreography.LocalType.STRING;
import static dev.reduct.choreography.LocalType.UNIT;

import dev.reduct.choreography.HostSignature;
import dev.reduct.choreography.LocalType;
import io.vavr.control.Option;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The host functions that every location has. */
@SuppressWarnings("ImmutableEnumChecker") // A signature copies its list.
public enum Builtin {
  PRINT_STRING(UNIT, STRING),
  PRINT_ENDLINE(UNIT, STRING),
  PRINT_INT(UNIT, INT),
  PRINT_NEWLINE(UNIT, UNIT),
  READ_LINE(STRING, UNIT),
  STRING_OF_INT(STRING, INT),
  STRING_OF_BOOL(STRING, BOOL),
  STRING_CAT(STRING, STRING, STRING),
  LENGTH(INT, STRING);

  private final HostSignature signature;

  Builtin(LocalType result, LocalType... parameters) {
    this.signature =
        new HostSignature(name().toLowerCase(Locale.ROOT), List.of(parameters), result);
  }

  public static Option<Builtin> with(HostSignature signature) {
    return Option.ofOptional(
        Stream.of(values()).filter(it -> it.signature.equals(signature)).findFirst());
  }

  public HostSignature signature() {
    return signature;
  }
}
