package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Term;
import dev.reduct.source.Span;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Term.Rcd}. */
public final class RcdNode extends TermNode implements Term.Rcd {
  private final Fields<Term> fields;

  public RcdNode(Fields<Term> fields, @Nullable Span span) {
    super(Form.RCD, Summary.value(fields.summary(), fields.allValues()), span);
    this.fields = fields;
  }

  @Override
  public Fields<Term> fields() {
    return fields;
  }

  @Override
  public Node map(Mapper mapper) {
    Fields<Term> newFields = fields.map(mapper);
    return newFields == fields ? this : new RcdNode(newFields, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof RcdNode that && fields.matches(that.fields, parts);
  }

  @Override
  protected int dataHash() {
    return super.dataHash() + fields.labelsHash();
  }
}
