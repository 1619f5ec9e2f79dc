package dev.reduct.session.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.session.DataExpr;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link DataExpr.Literal}. */
public final class LiteralNode extends DataNode implements DataExpr.Literal {
  private final Object value;

  public LiteralNode(Object value, @Nullable Span span) {
    super(Summary.LEAF, span);
    this.value = Objects.requireNonNull(value);
  }

  @Override
  public Object value() {
    return value;
  }

  @Override
  public Node map(Mapper mapper) {
    return this;
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof LiteralNode that && value.equals(that.value);
  }

  @Override
  protected int dataHash() {
    return "Literal".hashCode() + value.hashCode();
  }
}
