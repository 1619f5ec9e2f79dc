package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Term;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Term.If}. */
public final class IfNode extends TermNode implements Term.If {
  private final Term condition;
  private final Term thenBranch;
  private final Term elseBranch;

  public IfNode(Term condition, Term thenBranch, Term elseBranch, @Nullable Span span) {
    super(Form.IF, Summary.of(condition, thenBranch, elseBranch), span);
    this.condition = Objects.requireNonNull(condition);
    this.thenBranch = Objects.requireNonNull(thenBranch);
    this.elseBranch = Objects.requireNonNull(elseBranch);
  }

  @Override
  public Term condition() {
    return condition;
  }

  @Override
  public Term thenBranch() {
    return thenBranch;
  }

  @Override
  public Term elseBranch() {
    return elseBranch;
  }

  @Override
  public Node map(Mapper mapper) {
    Term newCondition = mapper.apply(condition);
    Term newThenBranch = mapper.apply(thenBranch);
    Term newElseBranch = mapper.apply(elseBranch);
    return newCondition == condition && newThenBranch == thenBranch && newElseBranch == elseBranch
        ? this
        : new IfNode(newCondition, newThenBranch, newElseBranch, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof IfNode that
        && parts.same(condition, that.condition)
        && parts.same(thenBranch, that.thenBranch)
        && parts.same(elseBranch, that.elseBranch);
  }
}
