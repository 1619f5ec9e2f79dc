package dev.reduct.core.internal;

import dev.reduct.core.Checked;
import dev.reduct.core.Term;
import dev.reduct.core.Type;

/** The class behind {@link Checked}. */
public record Elaboration(Term term, Type type) implements Checked {
  @Override
  public String toString() {
    return term + " : " + type;
  }
}
