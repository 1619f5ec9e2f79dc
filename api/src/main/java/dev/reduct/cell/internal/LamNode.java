package dev.reduct.cell.internal;

import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.cell.CellPattern;
import dev.reduct.cell.CellProc;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link CellProc.Lam}. */
public final class LamNode extends ProcNode implements CellProc.Lam {
  private final CellPattern pattern;
  private final MultiBinder<CellProc, CellProc> body;

  public LamNode(CellPattern pattern, MultiBinder<CellProc, CellProc> body, @Nullable Span span) {
    super(Summary.value(Summary.of(pattern, body), true), span);
    if (pattern.variables() != body.arity()) {
      throw new IllegalArgumentException("the body must bind each variable of the pattern");
    }
    this.pattern = Objects.requireNonNull(pattern);
    this.body = Objects.requireNonNull(body);
  }

  @Override
  public CellPattern pattern() {
    return pattern;
  }

  @Override
  public MultiBinder<CellProc, CellProc> body() {
    return body;
  }

  @Override
  public Node map(Mapper mapper) {
    CellPattern newPattern = mapper.apply(pattern);
    MultiBinder<CellProc, CellProc> newBody = mapper.apply(body);
    return newPattern == pattern && newBody == body ? this : new LamNode(newPattern, newBody, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof LamNode that
        && parts.same(pattern, that.pattern)
        && parts.same(body, that.body);
  }

  @Override
  protected int dataHash() {
    return "Lambda".hashCode();
  }
}
