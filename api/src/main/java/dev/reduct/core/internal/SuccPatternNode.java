package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Pattern;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Pattern.Succ}. */
public final class SuccPatternNode extends PatternNode implements Pattern.Succ {
  private final Pattern predecessor;

  public SuccPatternNode(Pattern predecessor, @Nullable Span span) {
    super(Summary.of(predecessor), of(predecessor).variables(), span);
    this.predecessor = Objects.requireNonNull(predecessor);
  }

  @Override
  public Pattern predecessor() {
    return predecessor;
  }

  @Override
  public Node map(Mapper mapper) {
    Pattern newPredecessor = mapper.apply(predecessor);
    return newPredecessor == predecessor ? this : new SuccPatternNode(newPredecessor, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof SuccPatternNode that && parts.same(predecessor, that.predecessor);
  }

  @Override
  protected int dataHash() {
    return "Succ".hashCode();
  }
}
