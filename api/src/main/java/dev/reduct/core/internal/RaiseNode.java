package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Term;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Term.Raise}. */
public final class RaiseNode extends TermNode implements Term.Raise {
  private final Term operand;

  public RaiseNode(Term operand, @Nullable Span span) {
    super(Form.RAISE, Summary.of(operand), span);
    this.operand = Objects.requireNonNull(operand);
  }

  @Override
  public Term operand() {
    return operand;
  }

  @Override
  public Node map(Mapper mapper) {
    Term newOperand = mapper.apply(operand);
    return newOperand == operand ? this : new RaiseNode(newOperand, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof RaiseNode that && parts.same(operand, that.operand);
  }
}
