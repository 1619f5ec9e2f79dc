package dev.reduct.core.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.internal.Arguments;
import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.source.Span;
import io.vavr.control.Option;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Term.Lam}, with a faster way to instantiate it. */
public final class LamNode extends TermNode implements Term.Lam {
  private final @Nullable Type annotation;
  private final Binder<Term, Term> body;
  private final boolean inferred;

  public LamNode(
      @Nullable Type annotation, Binder<Term, Term> body, boolean inferred, @Nullable Span span) {
    super(Form.LAM, Summary.value(Summary.of(annotation, body), true), span);
    this.annotation = annotation;
    this.body = Objects.requireNonNull(body);
    this.inferred = inferred;
  }

  @Override
  public Option<Type> annotation() {
    return Option.of(annotation);
  }

  public @Nullable Type annotationOrNull() {
    return annotation;
  }

  @Override
  public Binder<Term, Term> body() {
    return body;
  }

  @Override
  public boolean isInferred() {
    return inferred;
  }

  @Override
  public Node map(Mapper mapper) {
    Type newAnnotation = mapper.applyIfPresent(annotation);
    Binder<Term, Term> newBody = mapper.apply(body);
    return newAnnotation == annotation && newBody == body
        ? this
        : new LamNode(newAnnotation, newBody, inferred, span);
  }

  @Override
  protected LamNode instantiated(Arguments arguments) {
    return new LamNode(
        arguments.applyIfPresent(annotation), arguments.waitAt(body), inferred, span);
  }

  @Override
  public List<Object> data() {
    return List.of(inferred);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof LamNode that
        && inferred == that.inferred
        && parts.same(annotation, that.annotation)
        && parts.same(body, that.body);
  }

  @Override
  protected int dataHash() {
    return "Lam".hashCode();
  }
}
