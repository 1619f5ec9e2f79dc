package dev.reduct.json;

import dev.reduct.source.Source;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import java.util.List;
import java.util.Objects;

/**
 * What a file holds.
 *
 * @param shared the parts that references lead to. Each refers only to earlier ones.
 */
record Document(List<Json> shared, Json root) {
  private static final String FORMAT = "reduct";
  private static final int VERSION = 1;
  private static final List<String> KEYS = List.of("format", "version", "shared", "root");
  private static final String REF = "ref";

  static Document of(Json json, Source source) {
    Json format = json.member("format");
    if (format == null || !format.text().equals(FORMAT)) {
      throw new Fault(
          Objects.requireNonNullElse(format, json),
          "this is no stored syntax: it lacks `\"format\": \"" + FORMAT + "\"`");
    }
    // Another version may have other members, so this comes first.
    Json version = json.member("version");
    if (version != null && version.asIndex() != VERSION) {
      String message =
          "this is version %s of the format, but this release of Reduct reads version %s"
              .formatted(version.text(), VERSION);
      throw new Rejection(
          Report.of("unsupported-version", source.span(version.start, version.end), message));
    }
    List<Json> members = json.members("a document", KEYS);
    return new Document(members.get(2).asArray(), members.get(3));
  }

  static Json referenceTo(int position) {
    return Json.object(List.of(REF), List.of(Json.number(position)));
  }

  /** Returns the position that {@code json} refers to, or -1 if it is no reference. */
  static int targetOf(Json json) {
    return json.member(REF) == null || json.member(Form.CASE) != null
        ? -1
        : json.members("a reference", List.of(REF)).getFirst().asIndex();
  }

  Json json() {
    return Json.object(
        KEYS, List.of(Json.string(FORMAT), Json.number(VERSION), Json.array(shared), root));
  }
}
