package dev.reduct.cell.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.cell.CellProc;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link CellProc.Passivate}. */
public final class PassivateNode extends ProcNode implements CellProc.Passivate {
  private final CellProc.Ref cell;
  private final CellProc function;

  public PassivateNode(CellProc.Ref cell, CellProc function, @Nullable Span span) {
    super(Summary.of(cell, function), span);
    this.cell = Objects.requireNonNull(cell);
    this.function = Objects.requireNonNull(function);
  }

  @Override
  public CellProc.Ref cell() {
    return cell;
  }

  @Override
  public CellProc function() {
    return function;
  }

  @Override
  public Node map(Mapper mapper) {
    CellProc.Ref newCell = mapper.apply(cell);
    CellProc newFunction = mapper.apply(function);
    return newCell == cell && newFunction == function
        ? this
        : new PassivateNode(newCell, newFunction, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof PassivateNode that
        && parts.same(cell, that.cell)
        && parts.same(function, that.function);
  }

  @Override
  protected int dataHash() {
    return "Passivate".hashCode();
  }
}
