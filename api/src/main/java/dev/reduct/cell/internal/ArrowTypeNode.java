package dev.reduct.cell.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.cell.CellType;
import java.util.Objects;

/** The class behind {@link CellType.Arrow}. */
public final class ArrowTypeNode extends PhraseNode implements CellType.Arrow {
  private final CellType parameter;
  private final CellType result;

  public ArrowTypeNode(CellType parameter, CellType result) {
    super(Summary.of(parameter, result), null);
    this.parameter = Objects.requireNonNull(parameter);
    this.result = Objects.requireNonNull(result);
  }

  @Override
  public CellType parameter() {
    return parameter;
  }

  @Override
  public CellType result() {
    return result;
  }

  @Override
  public Node map(Mapper mapper) {
    CellType newParameter = mapper.apply(parameter);
    CellType newResult = mapper.apply(result);
    return newParameter == parameter && newResult == result
        ? this
        : new ArrowTypeNode(newParameter, newResult);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof ArrowTypeNode that
        && parts.same(parameter, that.parameter)
        && parts.same(result, that.result);
  }

  @Override
  protected int dataHash() {
    return "Arrow".hashCode();
  }
}
