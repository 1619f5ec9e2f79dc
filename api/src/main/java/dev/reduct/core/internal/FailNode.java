package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Term;
import dev.reduct.source.Span;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Term.Fail}. */
public final class FailNode extends TermNode implements Term.Fail {

  public FailNode(@Nullable Span span) {
    super(Form.FAIL, Summary.LEAF, span);
  }

  @Override
  public Node map(Mapper mapper) {
    return this;
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof FailNode;
  }
}
