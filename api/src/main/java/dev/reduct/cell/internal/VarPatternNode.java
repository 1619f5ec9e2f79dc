package dev.reduct.cell.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.cell.CellPattern;
import dev.reduct.cell.CellType;
import dev.reduct.source.Span;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;

/** The class behind {@link CellPattern.Var}. */
public final class VarPatternNode extends PhraseNode implements CellPattern.Var {
  private final @Nullable CellType annotation;

  public VarPatternNode(@Nullable CellType annotation, @Nullable Span span) {
    super(Summary.of(annotation), span);
    this.annotation = annotation;
  }

  @Override
  public Option<CellType> annotation() {
    return Option.of(annotation);
  }

  @Override
  public int variables() {
    return 1;
  }

  @Override
  public Node map(Mapper mapper) {
    CellType newAnnotation = mapper.applyIfPresent(annotation);
    return newAnnotation == annotation ? this : new VarPatternNode(newAnnotation, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof VarPatternNode that && parts.same(annotation, that.annotation);
  }

  @Override
  protected int dataHash() {
    return "Bind".hashCode();
  }
}
