package dev.reduct.cell.internal;

import dev.reduct.cell.CellProc;

/** How tightly a form binds, loosest first. */
public enum Level {
  /** {@code \}, {@code new}, {@code let} and {@code if}, which reach as far right as they can. */
  OPEN,
  PARALLEL,
  COMPARISON,
  SUM,
  PRODUCT,
  PREFIX,
  APPLICATION,
  ATOM;

  public static Level of(CellProc.Infix operator) {
    return switch (operator) {
      case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> COMPARISON;
      case PLUS, MINUS, CONCAT -> SUM;
      case TIMES, DIVIDE, REMAINDER -> PRODUCT;
    };
  }

  static Level of(CellProc process) {
    return switch (process) {
      case CellProc.Lam lambda -> OPEN;
      case CellProc.Restrict restrict -> OPEN;
      case CellProc.If conditional -> OPEN;
      case CellProc.Parallel parallel -> PARALLEL;
      case CellProc.Binary binary -> of(binary.operator());
      case CellProc.Unary unary -> PREFIX;
      case CellProc.Passivate pass -> PREFIX;
      case CellProc.IntLit literal when literal.value().signum() < 0 -> PREFIX;
      case CellProc.App apply -> apply.function() instanceof CellProc.Lam ? OPEN : APPLICATION;
      default -> ATOM;
    };
  }

  /** Returns the level of the right operand of an operator of this level. */
  public Level tighter() {
    return switch (this) {
      case OPEN -> PARALLEL;
      case PARALLEL -> COMPARISON;
      case COMPARISON -> SUM;
      case SUM -> PRODUCT;
      case PRODUCT -> PREFIX;
      case PREFIX -> APPLICATION;
      case APPLICATION, ATOM -> ATOM;
    };
  }
}
