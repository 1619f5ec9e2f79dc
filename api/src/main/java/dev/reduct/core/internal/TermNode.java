package dev.reduct.core.internal;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Term;
import dev.reduct.core.internal.print.Style;
import dev.reduct.source.Span;
import dev.reduct.source.internal.PlacedNode;
import org.jspecify.annotations.Nullable;

/** What the classes of terms share. Each also implements its case of {@link Term}. */
public abstract class TermNode extends PlacedNode {
  private final byte form;

  TermNode(Form form, long summary, @Nullable Span span) {
    super(summary, span);
    this.form = form.code();
  }

  public static TermNode of(Term term) {
    return (TermNode) term;
  }

  public static Form formOf(Term term) {
    return ((TermNode) term).form();
  }

  /** Tells whether {@code term} is a value by value; faster than a call through the interface. */
  public static boolean valued(Term term) {
    return ((Node) term).isValue();
  }

  public final Form form() {
    return Form.of(form);
  }

  @Override
  public final String toString() {
    return Style.TO_STRING.text(this);
  }

  /** An arm's pattern is data: it has no variables to replace, and no rewrite may touch it. */
  public abstract static class Arm extends Node {
    Arm(long summary) {
      super(summary);
    }

    @Override
    public final String toString() {
      return Style.TO_STRING.text(this);
    }
  }
}
