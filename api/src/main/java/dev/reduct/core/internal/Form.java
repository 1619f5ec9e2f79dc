package dev.reduct.core.internal;

/** A tag for each class of term, for loops that cannot afford a chain of type tests. */
public enum Form {
  VAR,
  GLOBAL,
  SHARED,
  NAT_LIT,
  LAM,
  APP,
  TYPE_LAM,
  TYPE_APP,
  LET,
  SEQ,
  ASCRIBE,
  BOOL_LIT,
  UNIT_LIT,
  FLOAT_LIT,
  STRING_LIT,
  IF,
  PRED,
  IS_ZERO,
  NAT_REC,
  PRIM,
  RCD,
  LAZY_PAIR,
  PROJ,
  TAG,
  CASE,
  FIX,
  FOLD,
  UNFOLD,
  PACK,
  UNPACK,
  REF,
  DEREF,
  ASSIGN,
  LOC,
  FAIL,
  RAISE,
  TRY,
  CATCH,
  BOX,
  LET_BOX,
  INERT,
  SUCC;

  private static final Form[] BY_CODE = values();

  static Form of(byte code) {
    return BY_CODE[code];
  }

  /** Returns the tag in one byte, which keeps a node with two parts at 40 bytes. */
  @SuppressWarnings("EnumOrdinal") // The code never leaves this package.
  byte code() {
    return (byte) ordinal();
  }
}
