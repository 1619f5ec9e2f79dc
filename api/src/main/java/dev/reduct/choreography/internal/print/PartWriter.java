package dev.reduct.choreography.internal.print;

import static dev.reduct.print.Doc.atom;
import static dev.reduct.print.Doc.open;
import static dev.reduct.print.Doc.separated;
import static dev.reduct.print.Doc.seq;
import static dev.reduct.print.internal.Sketch.just;

import dev.reduct.choreography.Local;
import dev.reduct.choreography.Part;
import dev.reduct.choreography.internal.Operations;
import dev.reduct.print.Doc;

/** The forms of values as results: without types, and with lists in brackets. */
final class PartWriter {
  private PartWriter() {}

  static Doc form(Part part) {
    return switch (part) {
      case Part.Unit it -> seq("()");
      case Part.Opaque it -> seq("<fun>");
      case Part.Data it -> just(it.value());
      case Part.Pair it -> seq("(", it.first(), ", ", it.second(), ")");
      case Part.Left it -> open("left ", atom(it.payload()));
      case Part.Right it -> open("right ", atom(it.payload()));
    };
  }

  /** The only operation that is a value is {@code ::}. */
  static Doc value(Local value, LocalWriter locals) {
    if (!(value instanceof Local.Binary)) {
      return locals.form(value);
    }
    Iterable<Local> elements = () -> Operations.elementsOf(value).iterator();
    return seq("[", separated(elements, ", ", element -> element), "]");
  }
}
