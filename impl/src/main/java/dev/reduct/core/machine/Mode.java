package dev.reduct.core.machine;

/** The three kinds of state. */
enum Mode {
  EVALUATE("|>"),
  RETURN("<|"),
  UNWIND("<<|");

  final String symbol;

  Mode(String symbol) {
    this.symbol = symbol;
  }
}
