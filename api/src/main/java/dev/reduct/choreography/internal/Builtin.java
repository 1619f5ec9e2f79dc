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
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The host functions that every location has: those of the Pirouette compiler that need no system.
 */
@SuppressWarnings("ImmutableEnumChecker") // A signature copies its list.
public enum Builtin {
  PRINT_STRING(UNIT, STRING),
  PRINT_ENDLINE(UNIT, STRING),
  PRINT_INT(UNIT, INT),
  PRINT_NEWLINE(UNIT, UNIT),
  PRERR_STRING(UNIT, STRING),
  PRERR_ENDLINE(UNIT, STRING),
  PRERR_INT(UNIT, INT),
  PRERR_NEWLINE(UNIT, UNIT),
  READ_LINE(STRING, UNIT),
  EXIT(UNIT, INT),
  STRING_OF_INT(STRING, INT),
  STRING_OF_BOOL(STRING, BOOL),
  STRING_CAT("String.cat", STRING, STRING, STRING),
  CAT(STRING, STRING, STRING),
  LENGTH("String.length", INT, STRING),
  RAND_INIT("Random.init", UNIT, INT),
  RAND_SELF_INIT("Random.self_init", UNIT, UNIT),
  RAND_BITS("Random.bits", INT, UNIT),
  RAND_INT("Random.int", INT, INT),
  RAND_FULL_INT("Random.full_int", INT, INT),
  RAND_BOOL("Random.bool", BOOL, UNIT),
  DIGEST_STRING("Digest.string", STRING, STRING),
  DIGEST_SUBSTRING("Digest.substring", STRING, STRING, INT, INT),
  DIGEST_COMPARE("Digest.compare", INT, STRING, STRING),
  DIGEST_IS_EQUAL("Digest.equal", BOOL, STRING, STRING),
  DIGEST_CONVERT_TO_HEX_STRING("Digest.to_hex", STRING, STRING),
  DIGEST_CONVERT_HEX_STRING_TO_DIGEST("Digest.of_hex", STRING, STRING),
  FILENM_GET_CURRENT_DIR_NAME(STRING, UNIT),
  FILENM_GET_PARENT_DIR_NAME(STRING, UNIT),
  FILENM_GET_DIR_SEP(STRING, UNIT),
  FILENM_GET_NULL_FILE(STRING, UNIT),
  FILENM_CONCAT_PATH("Filename.concat", STRING, STRING, STRING),
  FILENM_IS_RELATIVE_FILEPATH("Filename.is_relative", BOOL, STRING),
  FILENM_IS_IMPLICIT_FILEPATH("Filename.is_implicit", BOOL, STRING),
  FILENM_CHECK_SUFFIX("Filename.check_suffix", BOOL, STRING, STRING),
  FILENM_CHOP_SUFFIX("Filename.chop_suffix", STRING, STRING, STRING),
  FILENM_GET_FILE_EXTENSION("Filename.extension", STRING, STRING),
  FILENM_REMOVE_FILE_EXTENSION_NOERR("Filename.remove_extension", STRING, STRING),
  FILENM_REMOVE_FILE_EXTENSION("Filename.chop_extension", STRING, STRING),
  FILENM_GET_BASENAME_FROM_PATH("Filename.basename", STRING, STRING),
  FILENM_GET_DIRNAME_FROM_PATH("Filename.dirname", STRING, STRING),
  FILENM_QUOTE_FILENAME("Filename.quote", STRING, STRING);

  private final HostSignature signature;

  /** The name in OCaml's library, if that is another. */
  private final @Nullable String original;

  Builtin(LocalType result, LocalType... parameters) {
    this(null, result, parameters);
  }

  Builtin(@Nullable String original, LocalType result, LocalType... parameters) {
    this.original = original;
    this.signature =
        new HostSignature(name().toLowerCase(Locale.ROOT), List.of(parameters), result);
  }

  public static Option<Builtin> with(HostSignature signature) {
    return first(it -> it.signature.equals(signature));
  }

  /** Finds one by OCaml's name too, as in {@code String.cat} or {@code @Stdlib:print_int}. */
  public static Option<Builtin> serving(HostSignature wanted) {
    String name = wanted.name().replace(':', '.').replaceFirst("^@?(Stdlib\\.)?", "");
    return first(
        it ->
            (name.equals(it.signature.name()) || name.equals(it.original))
                && wanted.parameters().equals(it.signature.parameters())
                && wanted.result().equals(it.signature.result()));
  }

  private static Option<Builtin> first(Predicate<Builtin> fits) {
    return Option.ofOptional(Stream.of(values()).filter(fits).findFirst());
  }

  public HostSignature signature() {
    return signature;
  }
}
