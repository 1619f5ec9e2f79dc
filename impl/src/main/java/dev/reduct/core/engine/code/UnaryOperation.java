package dev.reduct.core.engine.code;

/** The operations on one value. Each is the method of {@link Primitives} with the same name. */
public enum UnaryOperation {
  SUCC,
  PRED,
  IS_ZERO,
  IS_POSITIVE,
  IS_UNIT,
  IS_RECORD,
  DELAYS_LEFT,
  DELAYS_RIGHT,
  IS_BOX,

  IS_FOLD,
  PAYLOAD,
  UNFOLD,
  FOLDED_PAYLOAD,
  DEREF,
  BOX,
  UNBOX,
  KNOT,
  TIED,
  UNROLLED,
  WITNESS,
  UNPACK
}
