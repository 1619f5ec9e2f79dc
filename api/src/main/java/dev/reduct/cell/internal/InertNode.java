package dev.reduct.cell.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.cell.CellProc;
import dev.reduct.source.Span;
import org.jspecify.annotations.Nullable;

/** The class behind {@link CellProc.Inert}. */
public final class InertNode extends ProcNode implements CellProc.Inert {

  public InertNode(@Nullable Span span) {
    super(Summary.LEAF, span);
  }

  @Override
  public Node map(Mapper mapper) {
    return this;
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof InertNode;
  }

  @Override
  protected int dataHash() {
    return "Inert".hashCode();
  }
}
