package dev.reduct.cell.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellType;
import dev.reduct.source.Span;
import io.vavr.control.Option;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link CellProc.Restrict}. */
public final class RestrictNode extends ProcNode implements CellProc.Restrict {
  private final @Nullable CellType annotation;
  private final Binder<CellProc.Ref, CellProc> body;

  public RestrictNode(
      @Nullable CellType annotation, Binder<CellProc.Ref, CellProc> body, @Nullable Span span) {
    super(Summary.of(annotation, body), span);
    this.annotation = annotation;
    this.body = Objects.requireNonNull(body);
  }

  @Override
  public Option<CellType> annotation() {
    return Option.of(annotation);
  }

  @Override
  public Binder<CellProc.Ref, CellProc> body() {
    return body;
  }

  @Override
  public Node map(Mapper mapper) {
    CellType newAnnotation = mapper.applyIfPresent(annotation);
    Binder<CellProc.Ref, CellProc> newBody = mapper.apply(body);
    return newAnnotation == annotation && newBody == body
        ? this
        : new RestrictNode(newAnnotation, newBody, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof RestrictNode that
        && parts.same(annotation, that.annotation)
        && parts.same(body, that.body);
  }

  @Override
  protected int dataHash() {
    return "Restrict".hashCode();
  }
}
