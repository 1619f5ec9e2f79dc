package dev.reduct.cell.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.cell.CellProc;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link CellProc.Address}. */
public final class AddressNode extends ProcNode implements CellProc.Address {
  private final CellProc target;
  private final CellProc.Ref resource;

  public AddressNode(CellProc target, CellProc.Ref resource, @Nullable Span span) {
    super(Summary.value(Summary.of(target, resource), target instanceof RefNode), span);
    this.target = Objects.requireNonNull(target);
    this.resource = Objects.requireNonNull(resource);
  }

  @Override
  public CellProc target() {
    return target;
  }

  @Override
  public CellProc.Ref resource() {
    return resource;
  }

  @Override
  public Node map(Mapper mapper) {
    CellProc newTarget = mapper.apply(target);
    CellProc.Ref newResource = mapper.apply(resource);
    return newTarget == target && newResource == resource
        ? this
        : new AddressNode(newTarget, newResource, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof AddressNode that
        && parts.same(target, that.target)
        && parts.same(resource, that.resource);
  }

  @Override
  protected int dataHash() {
    return "Address".hashCode();
  }
}
