package dev.reduct.choreography.step;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reduct.choreography.Local;
import dev.reduct.choreography.internal.Builtin;
import dev.reduct.meter.Meter;
import io.vavr.control.Option;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/**
 * OCaml's {@code Digest}, and its {@code Filename} as on Unix, applied to some arguments. A digest
 * has a character for each of its 16 bytes. A byte beyond ASCII has one of private use, so that a
 * digest can be digested again.
 */
record TextFunctions(List<Local> arguments, Meter meter) {
  private static final int RAW_BYTES = 0xF700;

  /** Returns nothing where OCaml raises {@code Invalid_argument}. */
  Option<Local> apply(Builtin function) {
    String a = text(arguments.getFirst());
    String b = text(arguments.getLast());
    meter.allocateValue(((long) a.length() + b.length()) / Long.BYTES);
    return switch (function) {
      case DIGEST_STRING -> string(md5(a));
      case DIGEST_SUBSTRING -> substring(a).flatMap(part -> string(md5(part)));
      case DIGEST_COMPARE -> Option.some(Site.number(Integer.signum(a.compareTo(b))));
      case DIGEST_IS_EQUAL -> truth(a.equals(b));
      case DIGEST_CONVERT_TO_HEX_STRING -> hex(bytes(a));
      case DIGEST_CONVERT_HEX_STRING_TO_DIGEST ->
          a.matches("\\p{XDigit}{32}") ? string(digest(HexFormat.of().parseHex(a))) : Option.none();
      case FILENM_GET_CURRENT_DIR_NAME -> string(".");
      case FILENM_GET_PARENT_DIR_NAME -> string("..");
      case FILENM_GET_DIR_SEP -> string("/");
      case FILENM_GET_NULL_FILE -> string("/dev/null");
      case FILENM_CONCAT_PATH ->
          string(meter.concat(a.isEmpty() || a.endsWith("/") ? a : a + "/", b));
      case FILENM_IS_RELATIVE_FILEPATH -> truth(!a.startsWith("/"));
      case FILENM_IS_IMPLICIT_FILEPATH ->
          truth(!a.startsWith("/") && !a.startsWith("./") && !a.startsWith("../"));
      case FILENM_CHECK_SUFFIX -> truth(a.endsWith(b));
      case FILENM_CHOP_SUFFIX -> a.endsWith(b) ? without(a, b) : Option.none();
      case FILENM_GET_FILE_EXTENSION -> string(extension(a));
      case FILENM_REMOVE_FILE_EXTENSION_NOERR -> without(a, extension(a));
      case FILENM_REMOVE_FILE_EXTENSION ->
          extension(a).isEmpty() ? Option.none() : without(a, extension(a));
      case FILENM_GET_BASENAME_FROM_PATH -> string(basename(trimmed(a)));
      case FILENM_GET_DIRNAME_FROM_PATH -> string(dirname(trimmed(a)));
      case FILENM_QUOTE_FILENAME -> string(meter.concat("'", a.replace("'", "'\\''") + "'"));
      default -> throw new IllegalArgumentException(function + " is no function of texts");
    };
  }

  private Option<String> substring(String text) {
    BigInteger start = ((Local.IntLit) arguments.get(1)).value();
    BigInteger end = start.add(((Local.IntLit) arguments.getLast()).value());
    return Option.when(
        start.signum() >= 0
            && start.compareTo(end) <= 0
            && end.compareTo(BigInteger.valueOf(text.codePointCount(0, text.length()))) <= 0,
        () ->
            text.substring(
                text.offsetByCodePoints(0, start.intValue()),
                text.offsetByCodePoints(0, end.intValue())));
  }

  private static String md5(String text) {
    try {
      return digest(MessageDigest.getInstance("MD5").digest(bytes(text)));
    } catch (NoSuchAlgorithmException missing) {
      throw new IllegalStateException(missing);
    }
  }

  private static Option<Local> hex(byte[] digest) {
    return digest.length == 16 ? string(HexFormat.of().formatHex(digest)) : Option.none();
  }

  private static String digest(byte[] bytes) {
    StringBuilder digest = new StringBuilder();
    for (byte b : bytes) {
      digest.appendCodePoint(b >= 0 ? b : RAW_BYTES + Byte.toUnsignedInt(b));
    }
    return digest.toString();
  }

  private static byte[] bytes(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int c : text.codePoints().toArray()) {
      if (c >= RAW_BYTES + 0x80 && c <= RAW_BYTES + 0xFF) {
        bytes.write(c - RAW_BYTES);
      } else {
        bytes.writeBytes(Character.toString(c).getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  /** The dots that start a name start no extension. */
  private static String extension(String path) {
    int first = path.lastIndexOf('/') + 1;
    while (path.startsWith(".", first)) {
      first++;
    }
    int dot = path.lastIndexOf('.');
    return dot < first ? "" : path.substring(dot);
  }

  private static String basename(String path) {
    if (path.length() <= 1) {
      return path.isEmpty() ? "." : path;
    }
    return path.substring(path.lastIndexOf('/') + 1);
  }

  private static String dirname(String path) {
    return path.contains("/") ? trimmed(path.substring(0, path.lastIndexOf('/') + 1)) : ".";
  }

  /** Drops the slashes at the end, but not the root. */
  private static String trimmed(String path) {
    int end = path.length();
    while (end > 1 && path.charAt(end - 1) == '/') {
      end--;
    }
    return path.substring(0, end);
  }

  private static Option<Local> without(String text, String suffix) {
    return string(text.substring(0, text.length() - suffix.length()));
  }

  private static String text(Local value) {
    return value instanceof Local.StringLit it ? it.value() : "";
  }

  private static Option<Local> string(String value) {
    return Option.some(Local.StringLit.of(value));
  }

  private static Option<Local> truth(boolean value) {
    return Option.some(Local.BoolLit.of(value));
  }
}
