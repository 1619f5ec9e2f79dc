package dev.reduct.core.engine.code;

/** The operations on two values. Each is the method of {@link Primitives} with the same name. */
public enum BinaryOperation {
  PLUS,
  MINUS,
  TIMES,
  DIVIDE,
  REMAINDER,
  EQUAL,
  LESS,
  AT_MOST,
  CONCAT,
  TIMES_FLOAT,
  HOST_CALL,
  HAS_TAG,
  HAS_FOLDED_TAG,
  HOLDER,
  TAKES,
  PACK,
  REF,
  ASSIGN,
  TIE
}
