package dev.reduct.session.runtime;

/** A compiled expression. */
interface Formula {
  Object value(Object[] slots, Arithmetic arithmetic);
}
