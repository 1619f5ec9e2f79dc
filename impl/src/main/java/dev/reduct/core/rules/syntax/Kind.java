package dev.reduct.core.rules.syntax;

import dev.reduct.signature.Sort;
import org.jspecify.annotations.Nullable;

/** What a metavariable may stand for. */
public enum Kind {
  TERM("a term", null),
  VALUE("a value", null),
  VARIABLE("a variable", Head.VAR),
  NUMERAL("a numeral", Head.NUMERAL),
  STRING("a string", Head.STRING),
  FLOAT("a float", Head.FLOAT),
  LOCATION("a location", Head.LOC),
  TYPE("a type", null),
  TYPE_VARIABLE("a type variable", Head.TYPE_VAR),
  LABEL("a label", Head.LABEL),
  LABELS("a set of labels", null),
  OPERATOR("an operator", Head.OPERATOR),
  ARMS("the arms of a case", null);

  private final String description;
  private final @Nullable Head head;

  Kind(String description, @Nullable Head head) {
    this.description = description;
    this.head = head;
  }

  /** Returns the constructor of all trees of this sort, if they have just one. */
  public @Nullable Head head() {
    return head;
  }

  /** Returns the sort of what it holds in a rule: of a literal, that is the datum. */
  public Sort sort() {
    return switch (this) {
      case TERM -> Sorts.TERM;
      case VALUE -> Sorts.VALUE;
      case VARIABLE -> Sorts.VARIABLE;
      case NUMERAL -> Sorts.DIGITS;
      case STRING -> Sorts.TEXT;
      case FLOAT -> Sorts.REAL;
      case LOCATION -> Sorts.OPAQUE;
      case LABELS -> Sorts.LABELS;
      case TYPE -> Sorts.TYPE;
      case TYPE_VARIABLE -> Sorts.TYPE_VARIABLE;
      case LABEL -> Sorts.LABEL;
      case OPERATOR -> Sorts.OPERATOR;
      case ARMS -> Sorts.ARMS;
    };
  }

  @Override
  public String toString() {
    return description;
  }
}
