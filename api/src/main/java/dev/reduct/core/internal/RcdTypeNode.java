package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Type;

/** The class behind {@link Type.Rcd}. */
public final class RcdTypeNode extends TypeNode implements Type.Rcd {
  private final Fields<Type> fields;

  public RcdTypeNode(Fields<Type> fields) {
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
    return newFields == fields ? this : new RcdTypeNode(newFields);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof RcdTypeNode that && fields.matches(that.fields, parts);
  }

  @Override
  protected int dataHash() {
    return "Rcd".hashCode() + fields.labelsHash();
  }
}
