package dev.reduct.session.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.session.DataExpr;
import dev.reduct.session.Proc;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Proc.Let}. */
public final class LetValueNode extends ProcNode implements Proc.Let {
  private final DataExpr value;
  private final Binder<DataExpr, Proc> next;

  public LetValueNode(DataExpr value, Binder<DataExpr, Proc> next, @Nullable Span span) {
    super(Summary.of(value, next), span);
    this.value = Objects.requireNonNull(value);
    this.next = Objects.requireNonNull(next);
  }

  @Override
  public DataExpr value() {
    return value;
  }

  @Override
  public Binder<DataExpr, Proc> next() {
    return next;
  }

  @Override
  public Node map(Mapper mapper) {
    DataExpr newValue = mapper.apply(value);
    Binder<DataExpr, Proc> newNext = mapper.apply(next);
    return newValue == value && newNext == next
        ? this
        : new LetValueNode(newValue, newNext, span());
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof LetValueNode that
        && parts.same(value, that.value)
        && parts.same(next, that.next);
  }

  @Override
  protected int dataHash() {
    return "Let".hashCode();
  }
}
