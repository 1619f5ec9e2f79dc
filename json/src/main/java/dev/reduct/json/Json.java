package dev.reduct.json;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A JSON value. One that was read has its place in the text. */
final class Json {
  enum Kind {
    OBJECT,
    ARRAY,
    STRING,
    NUMBER,
    BOOLEAN,
    NULL
  }

  static final Json NULL = atom(Kind.NULL, "null");

  private static final int LONGEST_SMALL_TEXT = 64;
  private static final int MOST_SMALL_ITEMS = 8;

  final Kind kind;
  final int start;
  final int end;

  /** How deep arrays and objects nest here. */
  final int height;

  /** The elements of an array; or the keys of an object, each followed by its value. */
  final List<Json> items;

  private final String text;

  Json(Kind kind, String text, List<Json> items, int start, int end) {
    int highest = 0;
    for (Json item : items) {
      highest = Math.max(highest, item.height);
    }
    this.kind = kind;
    this.text = text;
    this.items = List.copyOf(items);
    this.start = start;
    this.end = end;
    this.height = kind == Kind.OBJECT || kind == Kind.ARRAY ? highest + 1 : 0;
  }

  static Json atom(Kind kind, String text) {
    return new Json(kind, text, List.of(), 0, 0);
  }

  static Json string(String text) {
    return atom(Kind.STRING, text);
  }

  static Json number(long number) {
    return atom(Kind.NUMBER, Long.toString(number));
  }

  static Json array(List<Json> elements) {
    return new Json(Kind.ARRAY, "", elements, 0, 0);
  }

  static Json object(List<String> keys, List<Json> values) {
    List<Json> items = new ArrayList<>(2 * keys.size());
    for (int i = 0; i < keys.size(); i++) {
      items.add(string(keys.get(i)));
      items.add(values.get(i));
    }
    return new Json(Kind.OBJECT, "", items, 0, 0);
  }

  /** Returns the content of a string, or the spelling of another atom. */
  String text() {
    return text;
  }

  /** Tells whether a reference to this would save nothing. */
  boolean isSmall() {
    return height <= 1
        && items.size() <= MOST_SMALL_ITEMS
        && items.stream().allMatch(it -> it.text.length() <= LONGEST_SMALL_TEXT);
  }

  String asString() {
    if (kind != Kind.STRING) {
      throw Fault.expected("a string", this);
    }
    return text;
  }

  List<Json> asArray() {
    if (kind != Kind.ARRAY) {
      throw Fault.expected("an array", this);
    }
    return items;
  }

  /** Returns a position or a count. */
  int asIndex() {
    if (kind != Kind.NUMBER || text.length() > 9 || !text.chars().allMatch(Character::isDigit)) {
      throw Fault.expected("a whole number from 0 to 999999999", this);
    }
    return Integer.parseInt(text);
  }

  /** Returns the member called {@code key}, if this is an object that has one. */
  @Nullable Json member(String key) {
    for (int i = 0; kind == Kind.OBJECT && i < items.size(); i += 2) {
      if (items.get(i).text.equals(key)) {
        return items.get(i + 1);
      }
    }
    return null;
  }

  /** Returns the members of an object that has just these keys, in their order. */
  List<Json> members(String what, List<String> keys) {
    if (kind != Kind.OBJECT) {
      throw Fault.expected("an object for " + what, this);
    }
    Json[] values = new Json[keys.size()];
    for (int i = 0; i < items.size(); i += 2) {
      Json key = items.get(i);
      int position = keys.indexOf(key.text);
      if (position < 0) {
        throw Fault.unknown(key, "member of " + what, keys);
      }
      if (values[position] != null) {
        throw new Fault(key, "the member `" + key.text + "` is repeated");
      }
      values[position] = items.get(i + 1);
    }
    List<Json> members = Arrays.asList(values);
    if (members.contains(null)) {
      throw new Fault(this, what + " needs the member `" + keys.get(members.indexOf(null)) + "`");
    }
    return members;
  }

  String description() {
    return switch (kind) {
      case OBJECT -> "an object";
      case ARRAY -> "an array";
      case STRING -> "the string " + Fault.quoted(text);
      case NUMBER, BOOLEAN, NULL -> Fault.quoted(text);
    };
  }
}
