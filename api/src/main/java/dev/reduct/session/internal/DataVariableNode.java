package dev.reduct.session.internal;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Occurrence;
import dev.reduct.binding.internal.Summary;
import dev.reduct.session.DataExpr;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link DataExpr.Var}, and of bound ones, which users never see. */
public final class DataVariableNode extends DataNode implements DataExpr.Var, Occurrence {
  private final @Nullable Name<DataExpr> name;

  private DataVariableNode(long summary, @Nullable Name<DataExpr> name, @Nullable Span span) {
    super(summary, span);
    this.name = name;
  }

  public static DataVariableNode free(Name<DataExpr> name, @Nullable Span span) {
    return new DataVariableNode(Summary.free(name), name, span);
  }

  public static DataVariableNode bound(int index, @Nullable Span span) {
    return new DataVariableNode(Summary.bound(index), null, span);
  }

  @Override
  public Name<DataExpr> name() {
    return Objects.requireNonNull(name, "a bound variable has no name");
  }

  @Override
  @SuppressWarnings("unchecked") // A binder is opened with a name of its own sort.
  public Node asFree(Name<?> newName) {
    return free((Name<DataExpr>) newName, span());
  }

  @Override
  public Node asBound(int index) {
    return bound(index, span());
  }

  @Override
  public Node map(Mapper mapper) {
    return this;
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof DataVariableNode that
        && range() == that.range()
        && Objects.equals(name, that.name);
  }

  @Override
  protected int dataHash() {
    return name == null ? range() : name.hashCode();
  }
}
