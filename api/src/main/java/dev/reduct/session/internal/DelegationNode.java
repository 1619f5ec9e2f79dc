package dev.reduct.session.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.session.SessionType;
import java.util.Objects;

/** What the classes of {@link SessionType.Delegation} share. */
public abstract class DelegationNode extends SessionTypeNode {
  private final SessionType carried;
  private final SessionType next;

  DelegationNode(SessionType carried, SessionType next) {
    super(Summary.of(carried, next));
    this.carried = Objects.requireNonNull(carried);
    this.next = Objects.requireNonNull(next);
  }

  abstract Node with(SessionType carried, SessionType next);

  public final SessionType carried() {
    return carried;
  }

  public final SessionType next() {
    return next;
  }

  @Override
  public final Node map(Mapper mapper) {
    SessionType newCarried = mapper.apply(carried);
    SessionType newNext = mapper.apply(next);
    return newCarried == carried && newNext == next ? this : with(newCarried, newNext);
  }

  @Override
  protected final boolean matches(Node other, Comparison parts) {
    return other instanceof DelegationNode that
        && getClass() == that.getClass()
        && parts.same(carried, that.carried)
        && parts.same(next, that.next);
  }

  @Override
  protected final int dataHash() {
    return getClass().getName().hashCode();
  }
}
