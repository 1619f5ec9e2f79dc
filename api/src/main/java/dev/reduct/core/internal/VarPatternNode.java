package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Pattern;
import dev.reduct.source.Span;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Pattern.Var}. */
public final class VarPatternNode extends PatternNode implements Pattern.Var {

  public VarPatternNode(@Nullable Span span) {
    super(Summary.LEAF, 1, span);
  }

  @Override
  public Node map(Mapper mapper) {
    return this;
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof VarPatternNode;
  }

  @Override
  protected int dataHash() {
    return "Var".hashCode();
  }
}
