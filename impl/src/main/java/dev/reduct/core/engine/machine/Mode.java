package dev.reduct.core.engine.machine;

/** The three kinds of state. */
enum Mode {
  /** {@code |>} */
  EVALUATE,
  /** {@code <|} */
  RETURN,
  /** {@code <<|} */
  UNWIND
}
