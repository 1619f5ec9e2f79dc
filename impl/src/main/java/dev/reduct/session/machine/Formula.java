package dev.reduct.session.machine;

/** A compiled expression. */
interface Formula {
  Object value(Object[] slots, Arithmetic arithmetic);
}
