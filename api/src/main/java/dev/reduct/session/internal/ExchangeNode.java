package dev.reduct.session.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.session.DataSort;
import dev.reduct.session.SessionType;
import java.util.Objects;

/** What the classes of {@link SessionType.Exchange} share. */
public abstract class ExchangeNode extends SessionTypeNode {
  private final DataSort sort;
  private final SessionType next;

  ExchangeNode(DataSort sort, SessionType next) {
    super(Summary.of(next));
    this.sort = Objects.requireNonNull(sort);
    this.next = Objects.requireNonNull(next);
  }

  abstract Node with(DataSort sort, SessionType next);

  public final DataSort sort() {
    return sort;
  }

  public final SessionType next() {
    return next;
  }

  @Override
  public final Node map(Mapper mapper) {
    SessionType newNext = mapper.apply(next);
    return newNext == next ? this : with(sort, newNext);
  }

  @Override
  protected final boolean matches(Node other, Comparison parts) {
    return other instanceof ExchangeNode that
        && getClass() == that.getClass()
        && sort == that.sort
        && parts.same(next, that.next);
  }

  @Override
  protected final int dataHash() {
    return getClass().getName().hashCode() + sort.name().hashCode();
  }
}
