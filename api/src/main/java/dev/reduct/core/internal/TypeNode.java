package dev.reduct.core.internal;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Type;
import dev.reduct.core.internal.print.Style;

/** What the classes of types share. Each also implements its case of {@link Type}. */
public abstract class TypeNode extends Node {
  TypeNode(long summary) {
    super(summary);
  }

  @Override
  public final String toString() {
    return Style.TO_STRING.text(this);
  }
}
