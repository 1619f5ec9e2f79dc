package dev.reduct.cell.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.cell.CellPattern;
import dev.reduct.cell.CellProc;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link CellProc.Join}. */
public final class JoinNode extends PhraseNode implements CellProc.Join {
  private final CellProc.Ref resource;
  private final CellPattern pattern;

  public JoinNode(CellProc.Ref resource, CellPattern pattern, @Nullable Span span) {
    super(Summary.of(resource, pattern), span);
    this.resource = Objects.requireNonNull(resource);
    this.pattern = Objects.requireNonNull(pattern);
  }

  @Override
  public CellProc.Ref resource() {
    return resource;
  }

  @Override
  public CellPattern pattern() {
    return pattern;
  }

  @Override
  public Node map(Mapper mapper) {
    CellProc.Ref newResource = mapper.apply(resource);
    CellPattern newPattern = mapper.apply(pattern);
    return newResource == resource && newPattern == pattern
        ? this
        : new JoinNode(newResource, newPattern, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof JoinNode that
        && parts.same(resource, that.resource)
        && parts.same(pattern, that.pattern);
  }

  @Override
  protected int dataHash() {
    return "Join".hashCode();
  }
}
