package dev.reduct.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.util.JsonRecyclerPools;
import dev.reduct.source.Source;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses a text of any depth. */
final class JsonInput {
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final int LONGEST_MESSAGE = 160;

  /** Where Jackson's messages go on to its own settings, or to a place that a diagnostic shows. */
  private static final Pattern ADVICE =
      Pattern.compile(
          "(?s)( \\((for \\w+ starting|start marker|not recognized|consider) |: enable `).*");

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .recyclerPool(JsonRecyclerPools.nonRecyclingPool())
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Integer.MAX_VALUE)
                  .maxNumberLength(Integer.MAX_VALUE)
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNameLength(Integer.MAX_VALUE)
                  .build())
          .build();

  /** An array or an object whose items start at {@code first} in the list of finished values. */
  private record Open(int start, int first) {}

  private final Source source;
  private final JsonParser parser;
  private final Deque<Open> open = new ArrayDeque<>();
  private final List<Json> finished = new ArrayList<>();

  private JsonInput(Source source, JsonParser parser) {
    this.source = source;
    this.parser = parser;
  }

  static Json parse(Source source) {
    char[] text = source.text().toCharArray();
    if (text.length > 0 && text[0] == BYTE_ORDER_MARK) {
      text[0] = ' ';
    }
    try (JsonParser parser = FACTORY.createParser(text)) {
      return new JsonInput(source, parser).whole();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private Json whole() throws IOException {
    try {
      do {
        Rejection.ifInterrupted("reading", null);
        take(parser.nextToken());
      } while (!open.isEmpty());
      if (parser.nextToken() != null) {
        throw malformed(parser.currentTokenLocation(), "more follows the document");
      }
      return finished.getFirst();
    } catch (JsonProcessingException fault) {
      String message = ADVICE.matcher(fault.getOriginalMessage()).replaceFirst("");
      throw malformed(
          Objects.requireNonNullElse(fault.getLocation(), parser.currentLocation()),
          Character.toLowerCase(message.charAt(0)) + message.substring(1));
    }
  }

  private void take(@Nullable JsonToken token) throws IOException {
    if (token == null) {
      throw malformed(parser.currentLocation(), "the text is empty");
    }
    int start = offsetOf(parser.currentTokenLocation());
    switch (token) {
      case START_OBJECT, START_ARRAY -> open.push(new Open(start, finished.size()));
      case END_OBJECT -> close(Json.Kind.OBJECT, start + 1);
      case END_ARRAY -> close(Json.Kind.ARRAY, start + 1);
      case FIELD_NAME, VALUE_STRING -> atom(Json.Kind.STRING, start);
      case VALUE_TRUE, VALUE_FALSE -> atom(Json.Kind.BOOLEAN, start);
      case VALUE_NULL -> atom(Json.Kind.NULL, start);
      default -> atom(Json.Kind.NUMBER, start);
    }
  }

  // The parser has no end for a key, so an escape makes the underline of a string a little short.
  private void atom(Json.Kind kind, int start) throws IOException {
    String text = parser.getText();
    int quotes = kind == Json.Kind.STRING ? 2 : 0;
    finished.add(new Json(kind, text, List.of(), start, start + text.length() + quotes));
  }

  private void close(Json.Kind kind, int end) {
    Open opening = open.pop();
    List<Json> items = finished.subList(opening.first, finished.size());
    Json whole = new Json(kind, "", items, opening.start, end);
    items.clear();
    finished.add(whole);
  }

  private int offsetOf(JsonLocation location) {
    return Math.clamp(location.getCharOffset(), 0, source.text().length());
  }

  private Rejection malformed(JsonLocation location, String reason) {
    Span place = source.span(offsetOf(location), offsetOf(location));
    return new Rejection(
        Report.of("syntax", place, "this is not JSON: " + Fault.oneLine(reason, LONGEST_MESSAGE)));
  }
}
