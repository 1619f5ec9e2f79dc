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

/** The class behind {@link Term.Pack}. */
public final class PackNode extends TermNode implements Term.Pack {
  private final Type witness;
  private final Term payload;
  private final Type type;

  public PackNode(Type witness, Term payload, Type type, @Nullable Span span) {
    super(Form.PACK, Summary.value(Summary.of(witness, payload, type), valued(payload)), span);
    this.witness = Objects.requireNonNull(witness);
    this.payload = Objects.requireNonNull(payload);
    this.type = Objects.requireNonNull(type);
  }

  @Override
  public Type witness() {
    return witness;
  }

  @Override
  public Term payload() {
    return payload;
  }

  @Override
  public Type type() {
    return type;
  }

  @Override
  public Node map(Mapper mapper) {
    Type newWitness = mapper.apply(witness);
    Term newPayload = mapper.apply(payload);
    Type newType = mapper.apply(type);
    return newWitness == witness && newPayload == payload && newType == type
        ? this
        : new PackNode(newWitness, newPayload, newType, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof PackNode that
        && parts.same(witness, that.witness)
        && parts.same(payload, that.payload)
        && parts.same(type, that.type);
  }
}
