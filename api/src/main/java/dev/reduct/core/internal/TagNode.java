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

/** The class behind {@link Term.Tag}. */
public final class TagNode extends TermNode implements Term.Tag {
  private final String label;
  private final Term payload;
  private final @Nullable Type annotation;
  private final boolean inferred;

  public TagNode(
      String label,
      Term payload,
      @Nullable Type annotation,
      boolean inferred,
      @Nullable Span span) {
    super(Form.TAG, Summary.value(Summary.of(payload, annotation), valued(payload)), span);
    this.label = Objects.requireNonNull(label);
    this.payload = Objects.requireNonNull(payload);
    this.annotation = annotation;
    this.inferred = inferred;
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public Term payload() {
    return payload;
  }

  @Override
  public Option<Type> annotation() {
    return Option.of(annotation);
  }

  public @Nullable Type annotationOrNull() {
    return annotation;
  }

  @Override
  public boolean isInferred() {
    return inferred;
  }

  @Override
  public Node map(Mapper mapper) {
    Term newPayload = mapper.apply(payload);
    Type newAnnotation = mapper.applyIfPresent(annotation);
    return newPayload == payload && newAnnotation == annotation
        ? this
        : new TagNode(label, newPayload, newAnnotation, inferred, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof TagNode that
        && label.equals(that.label)
        && inferred == that.inferred
        && parts.same(payload, that.payload)
        && parts.same(annotation, that.annotation);
  }

  @Override
  protected int dataHash() {
    return super.dataHash() + label.hashCode();
  }
}
