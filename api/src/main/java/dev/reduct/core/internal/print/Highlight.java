package dev.reduct.core.internal.print;

import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.BaseTypeNode;
import dev.reduct.core.internal.TypeAppNode;

/** Marks the subterm to highlight. The mark is a type application that prints as nothing. */
public final class Highlight {
  private static final Type TAG = new BaseTypeNode("<highlight>");

  private Highlight() {}

  /** Returns a term that is fit only to be printed. */
  public static Term around(Term term) {
    return new TypeAppNode(term, TAG, true, null);
  }

  public static boolean is(Term.TypeApp app) {
    return app.isInserted() && TAG.equals(app.argument());
  }
}
