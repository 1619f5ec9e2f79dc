package dev.reduct.session.machine;

import dev.reduct.session.DataExpr;

/** A message that has reached Java. */
public sealed interface Delivery {
  record Close() implements Delivery {}

  record Label(String label) implements Delivery {}

  record Link(Port client) implements Delivery {}

  record Value(DataExpr.Literal value) implements Delivery {}

  record Type() implements Delivery {}
}
