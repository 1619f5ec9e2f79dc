package dev.reduct.core.engine.reduce;

import dev.reduct.core.Term;
import dev.reduct.core.internal.TermNode;

/** The names of the rules that step inside a form, and of those that lift an exception out. */
public final class Congruences {
  private Congruences() {}

  /** Returns the rule that steps the subterm at {@code position}, such as {@code E-App2}. */
  public static String into(Term form, int position) {
    return stem(form) + digit(form, position);
  }

  /** Returns the rule by which {@code exception} replaces its parent: {@code E-AppRaise2}. */
  public static String lifting(Term form, int position, Term exception) {
    return stem(form) + (exception instanceof Term.Raise ? "Raise" : "Err") + digit(form, position);
  }

  private static String digit(Term form, int position) {
    return switch (TermNode.formOf(form)) {
      case APP, PRIM, ASSIGN -> Integer.toString(position + 1);
      default -> "";
    };
  }

  /** Returns what the names of all the rules for {@code form} begin with, such as {@code E-App}. */
  public static String stem(Term form) {
    return switch (TermNode.formOf(form)) {
      case APP -> "E-App";
      case TYPE_APP -> "E-TApp";
      case LET -> "E-Let";
      case SEQ -> "E-Seq";
      case ASCRIBE -> "E-Ascribe";
      case IF -> "E-If";
      case PRED -> "E-Pred";
      case IS_ZERO -> "E-IsZero";
      case PRIM -> "E-Prim";
      case NAT_REC -> "E-Rec";
      case PROJ -> "E-Proj";
      case CASE -> "E-Case";
      case UNFOLD -> "E-Unfld";
      case UNPACK -> "E-Unpack";
      case LET_BOX -> "E-LetBox";
      case FIX -> "E-Fix";
      case REF -> "E-Ref";
      case DEREF -> "E-Deref";
      case ASSIGN -> "E-Assign";
      case TRY, CATCH -> "E-Try";
      case SUCC -> "E-Succ";
      case RCD -> "E-Rcd";
      case TAG -> "E-Variant";
      case FOLD -> "E-Fld";
      case PACK -> "E-Pack";
      case RAISE -> "E-Raise";
      // No weak strategy steps inside these three.
      case LAM -> "E-Abs";
      case TYPE_LAM -> "E-TAbs";
      case LAZY_PAIR -> "E-Lazy";
      case VAR,
          GLOBAL,
          SHARED,
          NAT_LIT,
          BOOL_LIT,
          UNIT_LIT,
          FLOAT_LIT,
          STRING_LIT,
          LOC,
          FAIL,
          BOX,
          INERT ->
          throw new IllegalArgumentException("nothing steps inside " + form);
    };
  }
}
