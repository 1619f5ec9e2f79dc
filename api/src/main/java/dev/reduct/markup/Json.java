package dev.reduct.markup;

import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One JSON object on one line. It holds no {@code <}, so it is safe in an HTML script too. */
public final class Json {
  private final StringJoiner members = new StringJoiner(",", "{", "}");

  /** Starts an object whose member {@code event} says what it tells. */
  public static Json event(String name) {
    return new Json().with("event", name);
  }

  /** Adds a string, number, object or list of these; null adds nothing. */
  public Json with(String name, @Nullable Object value) {
    if (value != null) {
      members.add(quoted(name) + ":" + of(value));
    }
    return this;
  }

  /** Returns the text of a string, number, object or list of these. */
  public static String of(Object value) {
    return switch (value) {
      case String text -> quoted(text);
      case List<?> list -> list.stream().map(Json::of).collect(Collectors.joining(",", "[", "]"));
      default -> value.toString();
    };
  }

  @Override
  public String toString() {
    return members.toString();
  }

  private static String quoted(String text) {
    StringBuilder json = new StringBuilder(text.length() + 2).append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        json.append('\\').append(c);
      } else if (c == '\n') {
        json.append("\\n");
      } else if (needsCode(c)) {
        json.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        json.append(c);
      }
    }
    return json.append('"').toString();
  }

  // A lone surrogate has no UTF-8, and some readers end a line at the two separators.
  private static boolean needsCode(char c) {
    return c == '<'
        || Character.isISOControl(c)
        || Character.isSurrogate(c)
        || c == 0x2028
        || c == 0x2029;
  }
}
