package dev.reduct.core.rules.tree;

import org.jspecify.annotations.Nullable;

/** What a metavariable or a hole may stand for. */
public enum Sort {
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

  Sort(String description, @Nullable Head head) {
    this.description = description;
    this.head = head;
  }

  /** Returns the constructor of all trees of this sort, if they have just one. */
  public @Nullable Head head() {
    return head;
  }

  @Override
  public String toString() {
    return description;
  }
}
