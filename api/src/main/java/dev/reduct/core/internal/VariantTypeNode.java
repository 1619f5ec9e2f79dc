package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Type;

/** The class behind {@link Type.Variant}. */
public final class VariantTypeNode extends TypeNode implements Type.Variant {
  private final Fields<Type> fields;

  public VariantTypeNode(Fields<Type> fields) {
    super(fields.summary());
    this.fields = fields;
  }

  @Override
  public Fields<Type> fields() {
    return fields;
  }

  @Override
  public Node map(Mapper mapper) {
    Fields<Type> newFields = fields.map(mapper);
    return newFields == fields ? this : new VariantTypeNode(newFields);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof VariantTypeNode that && fields.matches(that.fields, parts);
  }

  @Override
  protected int dataHash() {
    return "Variant".hashCode() + fields.labelsHash();
  }
}
