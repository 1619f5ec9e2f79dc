package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Type;
import java.util.Objects;

/** A record or a variant type. */
public abstract class LabelledTypeNode extends TypeNode {
  private final Fields<Type> fields;

  LabelledTypeNode(Fields<Type> fields) {
    super(fields.summary());
    this.fields = Objects.requireNonNull(fields);
  }

  abstract Node with(Fields<Type> fields);

  public final Fields<Type> fields() {
    return fields;
  }

  @Override
  public final Node map(Mapper mapper) {
    Fields<Type> newFields = fields.map(mapper);
    return newFields == fields ? this : with(newFields);
  }

  @Override
  protected final boolean matches(Node other, Comparison parts) {
    return other instanceof LabelledTypeNode that
        && getClass() == that.getClass()
        && fields.matches(that.fields, parts);
  }

  @Override
  protected final int dataHash() {
    return getClass().getName().hashCode() + fields.labelsHash();
  }
}
