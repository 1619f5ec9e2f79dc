package dev.reduct.cell.internal;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Occurrence;
import dev.reduct.binding.internal.Summary;
import dev.reduct.cell.CellProc;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link CellProc.Ref}, and of bound occurrences, which users never see. */
public final class RefNode extends ProcNode implements CellProc.Ref, Occurrence {
  private final @Nullable Name<CellProc.Ref> name;

  private RefNode(long summary, @Nullable Name<CellProc.Ref> name, @Nullable Span span) {
    super(Summary.value(summary, true), span);
    this.name = name;
  }

  public static RefNode free(Name<CellProc.Ref> name, @Nullable Span span) {
    return new RefNode(Summary.free(name), name, span);
  }

  @Override
  public Name<CellProc.Ref> name() {
    return Objects.requireNonNull(name, "a bound occurrence has no name");
  }

  @Override
  @SuppressWarnings("unchecked") // A binder is opened with a name of its own sort.
  public Node asFree(Name<?> newName) {
    return free((Name<CellProc.Ref>) newName, span);
  }

  @Override
  public Node asBound(int index) {
    return new RefNode(Summary.bound(index), null, span);
  }

  @Override
  public Node map(Mapper mapper) {
    return this;
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof RefNode that
        && range() == that.range()
        && Objects.equals(name, that.name);
  }

  @Override
  protected int dataHash() {
    return name == null ? range() : name.hashCode();
  }
}
