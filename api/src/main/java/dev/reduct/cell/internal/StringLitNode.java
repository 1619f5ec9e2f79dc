package dev.reduct.cell.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.cell.CellProc;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link CellProc.StringLit}. */
public final class StringLitNode extends ProcNode implements CellProc.StringLit {
  private final String value;

  public StringLitNode(String value, @Nullable Span span) {
    super(Summary.value(Summary.LEAF, true), span);
    this.value = Objects.requireNonNull(value);
  }

  @Override
  public String value() {
    return value;
  }

  @Override
  public Node map(Mapper mapper) {
    return this;
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof StringLitNode that && value.equals(that.value);
  }

  @Override
  protected int dataHash() {
    return value.hashCode();
  }
}
