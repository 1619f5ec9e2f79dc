package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Pattern.Literal}. */
public final class LiteralPatternNode extends PatternNode implements Pattern.Literal {
  private final Term value;

  public LiteralPatternNode(Term value, @Nullable Span span) {
    super(Summary.of(value), 0, span);
    this.value = Objects.requireNonNull(value);
  }

  @Override
  public Term value() {
    return value;
  }

  @Override
  public Node map(Mapper mapper) {
    Term newValue = mapper.apply(value);
    return newValue == value ? this : new LiteralPatternNode(newValue, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof LiteralPatternNode that && parts.same(value, that.value);
  }

  @Override
  protected int dataHash() {
    return "Literal".hashCode();
  }
}
