package dev.reduct.core.engine.reduce;

/** How far a term must be evaluated. Call by value always asks for {@link #DEEP}. */
public enum Demand {
  /** To a lambda, a literal, or a data form whatever its parts. */
  HEAD,
  /** On through all data forms, to what call by value calls a value. */
  DEEP
}
