package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Term.Inert}. */
public final class InertNode extends TermNode implements Term.Inert {
  private final Type type;

  public InertNode(Type type, @Nullable Span span) {
    super(Form.INERT, Summary.of(type), span);
    this.type = Objects.requireNonNull(type);
  }

  @Override
  public Type type() {
    return type;
  }

  @Override
  public Node map(Mapper mapper) {
    Type newType = mapper.apply(type);
    return newType == type ? this : new InertNode(newType, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof InertNode that && parts.same(type, that.type);
  }
}
