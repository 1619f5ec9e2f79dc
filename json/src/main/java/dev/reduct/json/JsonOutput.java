package dev.reduct.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.JsonRecyclerPools;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** Lays out a shallow value as ASCII, which no editor or decoder changes. */
final class JsonOutput extends MinimalPrettyPrinter {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .recyclerPool(JsonRecyclerPools.nonRecyclingPool())
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .build();

  private final int brokenLevels;

  /** The white space before the next member or element. */
  private String gap = "";

  private JsonOutput(int brokenLevels) {
    this.brokenLevels = brokenLevels;
  }

  /** Returns the text, in which parts start new lines down to {@code brokenLevels}. */
  static String textOf(Json json, int brokenLevels) {
    StringWriter text = new StringWriter();
    JsonOutput output = new JsonOutput(brokenLevels);
    try (JsonGenerator out = FACTORY.createGenerator(text).setPrettyPrinter(output)) {
      output.write(json, 1, out);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.append('\n').toString();
  }

  private void write(Json json, int level, JsonGenerator out) throws IOException {
    switch (json.kind) {
      case OBJECT -> members(json.items, level, out);
      case ARRAY -> elements(json.items, level, out);
      case STRING -> out.writeString(json.text());
      case NUMBER, BOOLEAN, NULL -> out.writeRawValue(json.text());
    }
  }

  private void members(List<Json> items, int level, JsonGenerator out) throws IOException {
    out.writeStartObject();
    boolean isBroken = false;
    for (int i = 0; i < items.size(); i += 2) {
      Json value = items.get(i + 1);
      isBroken |= value.height > 0;
      gap = gapAt(level, isBroken);
      out.writeFieldName(items.get(i).text());
      write(value, level + 1, out);
    }
    out.writeEndObject();
  }

  private void elements(List<Json> items, int level, JsonGenerator out) throws IOException {
    out.writeStartArray();
    for (Json item : items) {
      gap = gapAt(level, item.height > 0);
      write(item, level + 1, out);
    }
    out.writeEndArray();
  }

  private String gapAt(int level, boolean isBroken) {
    return isBroken && level <= brokenLevels ? "\n" + "  ".repeat(level) : " ";
  }

  @Override
  public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
    out.writeRaw(": ");
  }

  @Override
  public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
    out.writeRaw("," + gap);
  }

  @Override
  public void beforeArrayValues(JsonGenerator out) throws IOException {
    out.writeRaw(gap.equals(" ") ? "" : gap);
  }

  @Override
  public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
    out.writeRaw("," + gap);
  }
}
