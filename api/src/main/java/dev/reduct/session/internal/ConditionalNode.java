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
  private final Proc whenTrue;
  private final Proc whenFalse;

  public ConditionalNode(DataExpr condition, Proc whenTrue, Proc whenFalse, @Nullable Span span) {
    super(Summary.of(condition, whenTrue, whenFalse), span);
    this.condition = Objects.requireNonNull(condition);
    this.whenTrue = Objects.requireNonNull(whenTrue);
    this.whenFalse = Objects.requireNonNull(whenFalse);
  }

  @Override
  public DataExpr condition() {
    return condition;
  }

  @Override
  public Proc whenTrue() {
    return whenTrue;
  }

  @Override
  public Proc whenFalse() {
    return whenFalse;
  }

  @Override
  public Node map(Mapper mapper) {
    DataExpr newCondition = mapper.apply(condition);
    Proc newWhenTrue = mapper.apply(whenTrue);
    Proc newWhenFalse = mapper.apply(whenFalse);
    return newCondition == condition && newWhenTrue == whenTrue && newWhenFalse == whenFalse
        ? this
        : new ConditionalNode(newCondition, newWhenTrue, newWhenFalse, span());
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof ConditionalNode that
        && parts.same(condition, that.condition)
        && parts.same(whenTrue, that.whenTrue)
        && parts.same(whenFalse, that.whenFalse);
  }

  @Override
  protected int dataHash() {
    return "If".hashCode();
  }
}
