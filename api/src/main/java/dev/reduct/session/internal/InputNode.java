package dev.reduct.session.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.session.DataSort;
import dev.reduct.session.SessionType;
import java.util.Objects;

/** The class behind {@link SessionType.Input}. */
public final class InputNode extends SessionTypeNode implements SessionType.Input {
  private final DataSort sort;
  private final SessionType next;

  public InputNode(DataSort sort, SessionType next) {
    super(Summary.of(next));
    this.sort = Objects.requireNonNull(sort);
    this.next = Objects.requireNonNull(next);
  }

  @Override
  public DataSort sort() {
    return sort;
  }

  @Override
  public SessionType next() {
    return next;
  }

  @Override
  public Node map(Mapper mapper) {
    SessionType newNext = mapper.apply(next);
    return newNext == next ? this : new InputNode(sort, newNext);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof InputNode that && sort == that.sort && parts.same(next, that.next);
  }

  @Override
  protected int dataHash() {
    return "Input".hashCode() + sort.name().hashCode();
  }
}
