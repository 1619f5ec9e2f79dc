package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Term;
import dev.reduct.source.Span;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Term.UnitLit}. */
public final class UnitLitNode extends TermNode implements Term.UnitLit {

  public UnitLitNode(@Nullable Span span) {
    super(Form.UNIT_LIT, Summary.value(Summary.LEAF, true), span);
  }

  @Override
  public Node map(Mapper mapper) {
    return this;
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof UnitLitNode;
  }
}
