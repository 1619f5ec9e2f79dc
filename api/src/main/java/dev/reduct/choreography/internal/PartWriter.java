package dev.reduct.choreography.internal;

import dev.reduct.choreography.Local;
import dev.reduct.choreography.Part;
import java.util.Map;

/** Writes values as results: without types, and with lists in brackets. */
final class PartWriter {
  private final Page page;

  PartWriter(Page page) {
    this.page = page;
  }

  void write(Part part) {
    value(part);
  }

  private void value(Object value) {
    switch (value) {
      case Part.Unit it -> page.text("()");
      case Part.Opaque it -> page.text("<fun>");
      case Part.Data it -> value(it.value());
      case Part.Pair it -> pair(it.first(), it.second());
      case Local.Pair it -> pair(it.first(), it.second());
      case Part.Left it -> injection("left ", it.payload());
      case Local.Left it -> injection("left ", it.payload());
      case Part.Right it -> injection("right ", it.payload());
      case Local.Right it -> injection("right ", it.payload());
      case Local.Binary it when it.isValue() -> list(it);
      default -> new LocalWriter(page, false, Map.of()).write((Local) value);
    }
  }

  private void pair(Object first, Object second) {
    page.text("(").part(false, () -> value(first));
    page.text(", ").part(false, () -> value(second));
    page.text(")");
  }

  private void injection(String tag, Object payload) {
    page.text(tag).part(needsParentheses(payload), () -> value(payload));
  }

  private void list(Local list) {
    for (Local rest = list;
        rest instanceof Local.Binary cell && !page.isFull();
        rest = cell.right()) {
      page.text(rest == list ? "[" : ", ").part(false, () -> value(cell.left()));
    }
    page.text("]");
  }

  private static boolean needsParentheses(Object payload) {
    return switch (payload) {
      case Part.Data it -> needsParentheses(it.value());
      case Local.IntLit it -> it.value().signum() < 0;
      default ->
          payload instanceof Part.Left
              || payload instanceof Part.Right
              || payload instanceof Local.Left
              || payload instanceof Local.Right;
    };
  }
}
