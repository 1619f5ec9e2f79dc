package dev.reduct.cell.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellType;
import java.util.Objects;

/** The class behind {@link CellType.Named}. */
public final class NamedTypeNode extends PhraseNode implements CellType.Named {
  private final CellProc.Ref cell;

  public NamedTypeNode(CellProc.Ref cell) {
    super(Summary.of(cell), null);
    this.cell = Objects.requireNonNull(cell);
  }

  @Override
  public CellProc.Ref cell() {
    return cell;
  }

  @Override
  public Node map(Mapper mapper) {
    CellProc.Ref newCell = mapper.apply(cell);
    return newCell == cell ? this : new NamedTypeNode(newCell);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof NamedTypeNode that && parts.same(cell, that.cell);
  }

  @Override
  protected int dataHash() {
    return "Named".hashCode();
  }
}
