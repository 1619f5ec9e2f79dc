package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Term;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Term.Succ}. A copy whose operand is a numeral is a numeral. */
public final class SuccNode extends TermNode implements Term.Succ {
  private final Term operand;

  private SuccNode(Term operand, @Nullable Span span) {
    super(Form.SUCC, Summary.of(operand), span);
    this.operand = Objects.requireNonNull(operand);
  }

  /** Returns {@code succ operand}, which is the next numeral if the operand is a numeral. */
  public static TermNode of(Term operand, @Nullable Span span) {
    return operand instanceof NatLitNode numeral ? numeral.next(span) : new SuccNode(operand, span);
  }

  @Override
  public Term operand() {
    return operand;
  }

  @Override
  public Node map(Mapper mapper) {
    Term newOperand = mapper.apply(operand);
    return newOperand == operand ? this : of(newOperand, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof SuccNode that && parts.same(operand, that.operand);
  }

  @Override
  protected int dataHash() {
    return "Succ".hashCode();
  }
}
