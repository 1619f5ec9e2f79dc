package dev.reduct.cell.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.cell.CellProc;
import dev.reduct.source.Span;
import org.jspecify.annotations.Nullable;

/** The class behind {@link CellProc.BoolLit}. */
public final class BoolLitNode extends ProcNode implements CellProc.BoolLit {
  private final boolean value;

  public BoolLitNode(boolean value, @Nullable Span span) {
    super(Summary.value(Summary.LEAF, true), span);
    this.value = value;
  }

  @Override
  public boolean value() {
    return value;
  }

  @Override
  public Node map(Mapper mapper) {
    return this;
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof BoolLitNode that && value == that.value;
  }

  @Override
  protected int dataHash() {
    return Boolean.hashCode(value);
  }
}
