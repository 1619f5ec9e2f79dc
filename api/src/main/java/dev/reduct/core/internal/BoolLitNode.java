package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Term;
import dev.reduct.source.Span;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Term.BoolLit}. */
public final class BoolLitNode extends TermNode implements Term.BoolLit {
  private final boolean value;

  public BoolLitNode(boolean value, @Nullable Span span) {
    super(Form.BOOL_LIT, Summary.value(Summary.LEAF, true), span);
    this.value = value;
  }

  @Override
  public boolean value() {
    return value;
  }

  @Override
  public Node map(Mapper mapper) {
    return this;
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof BoolLitNode that && value == that.value;
  }

  @Override
  protected int dataHash() {
    return super.dataHash() + Boolean.hashCode(value);
  }
}
