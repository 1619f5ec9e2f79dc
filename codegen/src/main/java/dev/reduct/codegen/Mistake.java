package dev.reduct.codegen;

import javax.lang.model.element.Element;

/** A declaration from which no node can be written. It becomes an error of the compiler. */
final class Mistake extends RuntimeException {
  final transient Element place;

  Mistake(Element place, String message) {
    super(message);
    this.place = place;
  }
}
