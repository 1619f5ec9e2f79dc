package dev.reduct.source.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.text.Normalizer;

/** Turns the bytes of a file into the text that its author saw. */
public final class Decoding {
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char REPLACEMENT = 0xFFFD;

  /** The normaliser sorts the accents of a letter in quadratic time. No real letter has so many. */
  private static final int MOST_ACCENTS = 32;

  private Decoding() {}

  public static String text(byte[] bytes) {
    String text = decoded(bytes);
    boolean isMarked = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK;
    return composed(isMarked ? text.substring(1) : text);
  }

  /** Recognises UTF-16 by its byte order mark, or by the zero byte of a first ASCII character. */
  private static String decoded(byte[] bytes) {
    if (bytes.length < Character.BYTES) {
      return mostlyUtf8(bytes);
    }
    char first = ByteBuffer.wrap(bytes).getChar();
    if (startsText(first)) {
      return new String(bytes, UTF_16BE);
    }
    return startsText(Character.reverseBytes(first))
        ? new String(bytes, UTF_16LE)
        : mostlyUtf8(bytes);
  }

  private static boolean startsText(char first) {
    return first == BYTE_ORDER_MARK || (first > 0 && first < 0x80);
  }

  /** A byte that is not UTF-8 most likely comes from Latin-1, or from Windows' superset of it. */
  private static String mostlyUtf8(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    if (text.indexOf(REPLACEMENT) < 0) {
      return text;
    }
    String legacy = new String(bytes, Charset.forName("windows-1252"));
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer output = CharBuffer.allocate(bytes.length);
    while (decoder.decode(input, output, true).isError()) {
      output.put(legacy.charAt(input.position()));
      input.get();
    }
    return output.flip().toString();
  }

  /**
   * Composes each letter with its accents. To normalise the whole text would also change characters
   * such as the ohm sign, in strings too.
   */
  private static String composed(String text) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (int end = 1; end < text.length(); end++) {
      if (isAccent(text.charAt(end))) {
        int start = end - 1;
        while (end < text.length() && end - start < MOST_ACCENTS && isAccent(text.charAt(end))) {
          end++;
        }
        result.append(text, copied, start);
        result.append(Normalizer.normalize(text.substring(start, end), Normalizer.Form.NFC));
        copied = end;
      }
    }
    return copied == 0 ? text : result.append(text, copied, text.length()).toString();
  }

  private static boolean isAccent(char c) {
    return Character.getType(c) == Character.NON_SPACING_MARK;
  }
}
