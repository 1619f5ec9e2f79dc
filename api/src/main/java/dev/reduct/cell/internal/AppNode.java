package dev.reduct.cell.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.cell.CellProc;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link CellProc.App}. */
public final class AppNode extends ProcNode implements CellProc.App {
  private final CellProc function;
  private final CellProc argument;

  public AppNode(CellProc function, CellProc argument, @Nullable Span span) {
    super(Summary.of(function, argument), span);
    this.function = Objects.requireNonNull(function);
    this.argument = Objects.requireNonNull(argument);
  }

  @Override
  public CellProc function() {
    return function;
  }

  @Override
  public CellProc argument() {
    return argument;
  }

  @Override
  public Node map(Mapper mapper) {
    CellProc newFunction = mapper.apply(function);
    CellProc newArgument = mapper.apply(argument);
    return newFunction == function && newArgument == argument
        ? this
        : new AppNode(newFunction, newArgument, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof AppNode that
        && parts.same(function, that.function)
        && parts.same(argument, that.argument);
  }

  @Override
  protected int dataHash() {
    return "Apply".hashCode();
  }
}
