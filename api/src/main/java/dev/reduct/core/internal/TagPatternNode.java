package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Pattern;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Pattern.Tag}. */
public final class TagPatternNode extends PatternNode implements Pattern.Tag {
  private final String label;
  private final Pattern payload;

  public TagPatternNode(String label, Pattern payload, @Nullable Span span) {
    super(Summary.of(payload), of(payload).variables(), span);
    this.label = Objects.requireNonNull(label);
    this.payload = Objects.requireNonNull(payload);
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public Pattern payload() {
    return payload;
  }

  @Override
  public Node map(Mapper mapper) {
    Pattern newPayload = mapper.apply(payload);
    return newPayload == payload ? this : new TagPatternNode(label, newPayload, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof TagPatternNode that
        && label.equals(that.label)
        && parts.same(payload, that.payload);
  }

  @Override
  protected int dataHash() {
    return "Tag".hashCode() + label.hashCode();
  }
}
