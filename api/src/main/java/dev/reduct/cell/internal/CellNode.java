package dev.reduct.cell.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.cell.CellProc;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link CellProc.Cell}. */
public final class CellNode extends ProcNode implements CellProc.Cell {
  private final CellProc.Ref name;
  private final CellProc membrane;
  private final CellProc plasm;

  public CellNode(CellProc.Ref name, CellProc membrane, CellProc plasm, @Nullable Span span) {
    super(Summary.of(name, membrane, plasm), span);
    this.name = Objects.requireNonNull(name);
    this.membrane = Objects.requireNonNull(membrane);
    this.plasm = Objects.requireNonNull(plasm);
  }

  @Override
  public CellProc.Ref name() {
    return name;
  }

  @Override
  public CellProc membrane() {
    return membrane;
  }

  @Override
  public CellProc plasm() {
    return plasm;
  }

  @Override
  public Node map(Mapper mapper) {
    CellProc.Ref newName = mapper.apply(name);
    CellProc newMembrane = mapper.apply(membrane);
    CellProc newPlasm = mapper.apply(plasm);
    return newName == name && newMembrane == membrane && newPlasm == plasm
        ? this
        : new CellNode(newName, newMembrane, newPlasm, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof CellNode that
        && parts.same(name, that.name)
        && parts.same(membrane, that.membrane)
        && parts.same(plasm, that.plasm);
  }

  @Override
  protected int dataHash() {
    return "Cell".hashCode();
  }
}
