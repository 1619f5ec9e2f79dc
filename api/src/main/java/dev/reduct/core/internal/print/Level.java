package dev.reduct.core.internal.print;

import dev.reduct.core.Operator;
import dev.reduct.core.Term;
import dev.reduct.core.internal.TermNode;

/** The levels of the grammar of terms, loosest first. A looser term than is wanted is wrapped. */
enum Level {
  TERM,
  OR,
  AND,
  COMPARISON,
  SUM,
  PRODUCT,
  APPLICATION,
  PATH,
  ATOM;

  /** Returns the level of a term that the checker did not insert. */
  static Level of(Term term, Style style) {
    boolean tapl = style.followsTapl();
    // A type reaches to the right, so the library wraps whatever ends in one.
    return switch (TermNode.formOf(term)) {
      case LAM, TYPE_LAM, IF, LET, UNPACK, LET_BOX, CASE, NAT_REC, TRY, CATCH, ASSIGN, FIX -> TERM;
      case PRIM -> of(((Term.Prim) term).operator());
      case APP, TYPE_APP, PRED, IS_ZERO, RAISE, BOX, REF, DEREF, FOLD, UNFOLD -> APPLICATION;
      case SUCC -> tapl ? ATOM : APPLICATION;
      case SEQ -> style.expandsSequences() ? APPLICATION : ATOM;
      case PROJ -> PATH;
      case ASCRIBE -> tapl ? PATH : TERM;
      case PACK -> tapl ? ATOM : TERM;
      case TAG -> tapl || !showsType((Term.Tag) term) ? ATOM : TERM;
      case VAR, GLOBAL, SHARED, LOC, FAIL, INERT, RCD, LAZY_PAIR -> ATOM;
      case NAT_LIT, BOOL_LIT, UNIT_LIT, FLOAT_LIT, STRING_LIT -> ATOM;
    };
  }

  static boolean showsType(Term.Tag tag) {
    return !tag.isInferred() && tag.annotation().isDefined();
  }

  static Level leftOf(Operator operator) {
    return switch (of(operator)) {
      case OR -> AND;
      case AND -> COMPARISON;
      case COMPARISON, SUM -> SUM;
      default -> PRODUCT;
    };
  }

  static Level rightOf(Operator operator) {
    return switch (of(operator)) {
      case OR -> OR;
      case AND -> AND;
      case COMPARISON -> SUM;
      case SUM -> PRODUCT;
      default -> APPLICATION;
    };
  }

  private static Level of(Operator operator) {
    return switch (operator) {
      case OR -> OR;
      case AND -> AND;
      case EQUAL, LESS, AT_MOST -> COMPARISON;
      case PLUS, MINUS, CONCAT -> SUM;
      case TIMES, DIVIDE, REMAINDER -> PRODUCT;
      case TIMES_FLOAT, HOST_CALL -> APPLICATION;
    };
  }

  boolean isLooserThan(Level other) {
    return compareTo(other) < 0;
  }
}
