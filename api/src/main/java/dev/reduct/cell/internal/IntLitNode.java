package dev.reduct.cell.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.cell.CellProc;
import dev.reduct.source.Span;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link CellProc.IntLit}. */
public final class IntLitNode extends ProcNode implements CellProc.IntLit {
  private final BigInteger value;

  public IntLitNode(BigInteger value, @Nullable Span span) {
    super(Summary.value(Summary.LEAF, true), span);
    this.value = Objects.requireNonNull(value);
  }

  @Override
  public BigInteger value() {
    return value;
  }

  @Override
  public Node map(Mapper mapper) {
    return this;
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof IntLitNode that && value.equals(that.value);
  }

  @Override
  protected int dataHash() {
    return value.hashCode();
  }
}
