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
  private final CellProc thenBranch;
  private final CellProc elseBranch;

  public IfNode(CellProc condition, CellProc thenBranch, CellProc elseBranch, @Nullable Span span) {
    super(Summary.of(condition, thenBranch, elseBranch), span);
    this.condition = Objects.requireNonNull(condition);
    this.thenBranch = Objects.requireNonNull(thenBranch);
    this.elseBranch = Objects.requireNonNull(elseBranch);
  }

  @Override
  public CellProc condition() {
    return condition;
  }

  @Override
  public CellProc thenBranch() {
    return thenBranch;
  }

  @Override
  public CellProc elseBranch() {
    return elseBranch;
  }

  @Override
  public Node map(Mapper mapper) {
    CellProc newCondition = mapper.apply(condition);
    CellProc newThen = mapper.apply(thenBranch);
    CellProc newElse = mapper.apply(elseBranch);
    return newCondition == condition && newThen == thenBranch && newElse == elseBranch
        ? this
        : new IfNode(newCondition, newThen, newElse, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof IfNode that
        && parts.same(condition, that.condition)
        && parts.same(thenBranch, that.thenBranch)
        && parts.same(elseBranch, that.elseBranch);
  }

  @Override
  protected int dataHash() {
    return "If".hashCode();
  }
}
