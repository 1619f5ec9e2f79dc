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

/** The class behind {@link Term.Unfold}. */
public final class UnfoldNode extends TermNode implements Term.Unfold {
  private final @Nullable Type annotation;
  private final Term operand;
  private final boolean inferred;

  public UnfoldNode(
      @Nullable Type annotation, Term operand, boolean inferred, @Nullable Span span) {
    super(Form.UNFOLD, Summary.of(annotation, operand), span);
    this.annotation = annotation;
    this.operand = Objects.requireNonNull(operand);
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
  public Term operand() {
    return operand;
  }

  @Override
  public boolean isInferred() {
    return inferred;
  }

  @Override
  public Node map(Mapper mapper) {
    Type newAnnotation = mapper.applyIfPresent(annotation);
    Term newOperand = mapper.apply(operand);
    return newAnnotation == annotation && newOperand == operand
        ? this
        : new UnfoldNode(newAnnotation, newOperand, inferred, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof UnfoldNode that
        && inferred == that.inferred
        && parts.same(annotation, that.annotation)
        && parts.same(operand, that.operand);
  }
}
