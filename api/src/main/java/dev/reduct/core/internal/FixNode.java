package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Term;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Term.Fix}. */
public final class FixNode extends TermNode implements Term.Fix {
  private final Term operand;

  public FixNode(Term operand, @Nullable Span span) {
    super(Form.FIX, Summary.of(operand), span);
    this.operand = Objects.requireNonNull(operand);
  }

  @Override
  public Term operand() {
    return operand;
  }

  @Override
  public Node map(Mapper mapper) {
    Term newOperand = mapper.apply(operand);
    return newOperand == operand ? this : new FixNode(newOperand, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof FixNode that && parts.same(operand, that.operand);
  }
}
