package dev.reduct.core.rules.syntax;

import dev.reduct.signature.Sort;
import java.util.List;

/** The sorts of the core. {@link Head} gives them their forms. */
public final class Sorts {
  public static final Sort TERM = new Sort("term");
  public static final Sort VALUE = new Sort("value");
  public static final Sort TYPE = new Sort("type");
  public static final Sort VARIABLE = leaves("x", Sort.Leaves.NAMES);
  public static final Sort TYPE_VARIABLE = leaves("X", Sort.Leaves.NAMES);
  public static final Sort LABEL = leaves("l", Sort.Leaves.WORDS);
  public static final Sort DIGITS = leaves("n", Sort.Leaves.NUMBERS);
  public static final Sort TEXT = new Sort("text");
  public static final Sort REAL = new Sort("real");
  public static final Sort OPERATOR = new Sort("operator");
  public static final Sort ARMS = new Sort("arms");

  /** A set of labels, in a rule. */
  public static final Sort LABELS = new Sort("labels");

  /** What only Java reads: a definition, a pattern, a context or a store. */
  public static final Sort OPAQUE = new Sort("opaque");

  static final Sort ARM = new Sort("arm");
  static final Sort CLAUSE = new Sort("clause");

  /** The rows, whose items are as {@link FieldLists} says. */
  static final Sort TERMS = rowOf(TERM);

  static final Sort TYPES = rowOf(TYPE);

  private Sorts() {}

  static Sort rowOf(Sort member) {
    Sort row = Sort.listOf(List.of(LABEL, member, OPAQUE));
    row.setNoContext();
    return row;
  }

  /** Returns the sort of the members in a row of the sort {@code fields}. */
  public static Sort memberOf(Sort fields) {
    return fields == TYPES ? TYPE : fields == TERMS ? TERM : ARM;
  }

  private static Sort leaves(String hint, Sort.Leaves kind) {
    Sort sort = new Sort(hint);
    sort.setLeaves(kind);
    return sort;
  }
}
