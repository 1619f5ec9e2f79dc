package dev.reduct.session.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.session.SessionType;
import java.util.Objects;

/** The class behind {@link SessionType.Lolli}. */
public final class LolliNode extends SessionTypeNode implements SessionType.Lolli {
  private final SessionType carried;
  private final SessionType next;

  public LolliNode(SessionType carried, SessionType next) {
    super(Summary.of(carried, next));
    this.carried = Objects.requireNonNull(carried);
    this.next = Objects.requireNonNull(next);
  }

  @Override
  public SessionType carried() {
    return carried;
  }

  @Override
  public SessionType next() {
    return next;
  }

  @Override
  public Node map(Mapper mapper) {
    SessionType newCarried = mapper.apply(carried);
    SessionType newNext = mapper.apply(next);
    return newCarried == carried && newNext == next ? this : new LolliNode(newCarried, newNext);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof LolliNode that
        && parts.same(carried, that.carried)
        && parts.same(next, that.next);
  }

  @Override
  protected int dataHash() {
    return "Lolli".hashCode();
  }
}
