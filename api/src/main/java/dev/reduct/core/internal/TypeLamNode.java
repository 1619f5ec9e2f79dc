package dev.reduct.core.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Term.TypeLam}. */
public final class TypeLamNode extends TermNode implements Term.TypeLam {
  private final Type bound;
  private final Binder<Type, Term> body;
  private final boolean inserted;

  public TypeLamNode(Type bound, Binder<Type, Term> body, boolean inserted, @Nullable Span span) {
    super(Form.TYPE_LAM, Summary.value(Summary.of(bound, body), true), span);
    this.bound = Objects.requireNonNull(bound);
    this.body = Objects.requireNonNull(body);
    this.inserted = inserted;
  }

  @Override
  public Type bound() {
    return bound;
  }

  @Override
  public Binder<Type, Term> body() {
    return body;
  }

  @Override
  public boolean isInserted() {
    return inserted;
  }

  @Override
  public Node map(Mapper mapper) {
    Type newBound = mapper.apply(bound);
    Binder<Type, Term> newBody = mapper.apply(body);
    return newBound == bound && newBody == body
        ? this
        : new TypeLamNode(newBound, newBody, inserted, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof TypeLamNode that
        && inserted == that.inserted
        && parts.same(bound, that.bound)
        && parts.same(body, that.body);
  }
}
