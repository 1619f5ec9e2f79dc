package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Term;
import dev.reduct.source.Span;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Term.FloatLit}. */
public final class FloatLitNode extends TermNode implements Term.FloatLit {
  private final double value;

  public FloatLitNode(double value, @Nullable Span span) {
    super(Form.FLOAT_LIT, Summary.value(Summary.LEAF, true), span);
    this.value = value;
  }

  @Override
  public double value() {
    return value;
  }

  @Override
  public Node map(Mapper mapper) {
    return this;
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof FloatLitNode that && Double.compare(value, that.value) == 0;
  }

  @Override
  protected int dataHash() {
    return super.dataHash() + Double.hashCode(value);
  }
}
