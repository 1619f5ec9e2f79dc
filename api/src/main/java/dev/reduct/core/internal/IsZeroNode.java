package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Term;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Term.IsZero}. */
public final class IsZeroNode extends TermNode implements Term.IsZero {
  private final Term operand;

  public IsZeroNode(Term operand, @Nullable Span span) {
    super(Form.IS_ZERO, Summary.of(operand), span);
    this.operand = Objects.requireNonNull(operand);
  }

  @Override
  public Term operand() {
    return operand;
  }

  @Override
  public Node map(Mapper mapper) {
    Term newOperand = mapper.apply(operand);
    return newOperand == operand ? this : new IsZeroNode(newOperand, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof IsZeroNode that && parts.same(operand, that.operand);
  }
}
