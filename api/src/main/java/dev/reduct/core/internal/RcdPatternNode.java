package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Pattern;
import dev.reduct.source.Span;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Pattern.Rcd}. */
public final class RcdPatternNode extends PatternNode implements Pattern.Rcd {
  private final Fields<Pattern> fields;

  public RcdPatternNode(Fields<Pattern> fields, @Nullable Span span) {
    super(fields.summary(), variablesIn(fields), span);
    this.fields = fields;
  }

  @Override
  public Fields<Pattern> fields() {
    return fields;
  }

  @Override
  public Node map(Mapper mapper) {
    Fields<Pattern> newFields = fields.map(mapper);
    return newFields == fields ? this : new RcdPatternNode(newFields, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof RcdPatternNode that && fields.matches(that.fields, parts);
  }

  @Override
  protected int dataHash() {
    return "Rcd".hashCode() + fields.labelsHash();
  }
}
