package dev.reduct.cell.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.cell.CellProc;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link CellProc.If}. */
public final class IfNode extends ProcNode implements CellProc.If {
  private final CellProc condition;
  private final CellProc whenTrue;
  private final CellProc whenFalse;

  public IfNode(CellProc condition, CellProc whenTrue, CellProc whenFalse, @Nullable Span span) {
    super(Summary.of(condition, whenTrue, whenFalse), span);
    this.condition = Objects.requireNonNull(condition);
    this.whenTrue = Objects.requireNonNull(whenTrue);
    this.whenFalse = Objects.requireNonNull(whenFalse);
  }

  @Override
  public CellProc condition() {
    return condition;
  }

  @Override
  public CellProc whenTrue() {
    return whenTrue;
  }

  @Override
  public CellProc whenFalse() {
    return whenFalse;
  }

  @Override
  public Node map(Mapper mapper) {
    CellProc newCondition = mapper.apply(condition);
    CellProc newWhenTrue = mapper.apply(whenTrue);
    CellProc newWhenFalse = mapper.apply(whenFalse);
    return newCondition == condition && newWhenTrue == whenTrue && newWhenFalse == whenFalse
        ? this
        : new IfNode(newCondition, newWhenTrue, newWhenFalse, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof IfNode that
        && parts.same(condition, that.condition)
        && parts.same(whenTrue, that.whenTrue)
        && parts.same(whenFalse, that.whenFalse);
  }

  @Override
  protected int dataHash() {
    return "If".hashCode();
  }
}
