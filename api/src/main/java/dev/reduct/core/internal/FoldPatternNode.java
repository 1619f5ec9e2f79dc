package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Pattern;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Pattern.Fold}. */
public final class FoldPatternNode extends PatternNode implements Pattern.Fold {
  private final Pattern content;

  public FoldPatternNode(Pattern content, @Nullable Span span) {
    super(Summary.of(content), of(content).variables(), span);
    this.content = Objects.requireNonNull(content);
  }

  @Override
  public Pattern content() {
    return content;
  }

  @Override
  public Node map(Mapper mapper) {
    Pattern newContent = mapper.apply(content);
    return newContent == content ? this : new FoldPatternNode(newContent, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof FoldPatternNode that && parts.same(content, that.content);
  }

  @Override
  protected int dataHash() {
    return "Fold".hashCode();
  }
}
