package dev.reduct.session.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.session.DataExpr;
import dev.reduct.session.Proc;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Proc.If}. */
public final class ConditionalNode extends ProcNode implements Proc.If {
  private final DataExpr condition;
  private final Proc thenBranch;
  private final Proc elseBranch;

  public ConditionalNode(
      DataExpr condition, Proc thenBranch, Proc elseBranch, @Nullable Span span) {
    super(Summary.of(condition, thenBranch, elseBranch), span);
    this.condition = Objects.requireNonNull(condition);
    this.thenBranch = Objects.requireNonNull(thenBranch);
    this.elseBranch = Objects.requireNonNull(elseBranch);
  }

  @Override
  public DataExpr condition() {
    return condition;
  }

  @Override
  public Proc thenBranch() {
    return thenBranch;
  }

  @Override
  public Proc elseBranch() {
    return elseBranch;
  }

  @Override
  public Node map(Mapper mapper) {
    DataExpr newCondition = mapper.apply(condition);
    Proc newThen = mapper.apply(thenBranch);
    Proc newElse = mapper.apply(elseBranch);
    return newCondition == condition && newThen == thenBranch && newElse == elseBranch
        ? this
        : new ConditionalNode(newCondition, newThen, newElse, span());
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof ConditionalNode that
        && parts.same(condition, that.condition)
        && parts.same(thenBranch, that.thenBranch)
        && parts.same(elseBranch, that.elseBranch);
  }

  @Override
  protected int dataHash() {
    return "If".hashCode();
  }
}
