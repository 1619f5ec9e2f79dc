package dev.reduct.cell.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.cell.CellType;
import java.util.Objects;

/** The class behind {@link CellType.Var}. */
public final class VarTypeNode extends PhraseNode implements CellType.Var {
  private final String name;

  public VarTypeNode(String name) {
    super(Summary.LEAF, null);
    Spelling.requireTypeVariable(name);
    this.name = Objects.requireNonNull(name);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Node map(Mapper mapper) {
    return this;
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof VarTypeNode that && name.equals(that.name);
  }

  @Override
  protected int dataHash() {
    return name.hashCode();
  }
}
