package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.source.Span;
import io.vavr.control.Option;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Term.Ref}. */
public final class RefNode extends TermNode implements Term.Ref {
  private final @Nullable Type annotation;
  private final Term operand;

  public RefNode(@Nullable Type annotation, Term operand, @Nullable Span span) {
    super(Form.REF, Summary.of(annotation, operand), span);
    this.annotation = annotation;
    this.operand = Objects.requireNonNull(operand);
  }

  @Override
  public Option<Type> annotation() {
    return Option.of(annotation);
  }

  public @Nullable Type annotationOrNull() {
    return annotation;
  }

  @Override
  public Term operand() {
    return operand;
  }

  @Override
  public Node map(Mapper mapper) {
    Type newAnnotation = mapper.applyIfPresent(annotation);
    Term newOperand = mapper.apply(operand);
    return newAnnotation == annotation && newOperand == operand
        ? this
        : new RefNode(newAnnotation, newOperand, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof RefNode that
        && parts.same(annotation, that.annotation)
        && parts.same(operand, that.operand);
  }
}
