package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Term;
import dev.reduct.source.Span;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Term.Loc}. */
public final class LocNode extends TermNode implements Term.Loc {
  private final int index;

  public LocNode(int index, @Nullable Span span) {
    super(Form.LOC, Summary.value(Summary.LEAF, true), span);
    this.index = index;
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public Node map(Mapper mapper) {
    return this;
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof LocNode that && index == that.index;
  }

  @Override
  protected int dataHash() {
    return super.dataHash() + index;
  }
}
