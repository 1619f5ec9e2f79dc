package dev.reduct.session.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.session.SessionType;
import java.util.Objects;

/** The class behind {@link SessionType.Forall}. */
public final class ForallNode extends SessionTypeNode implements SessionType.Forall {
  private final Binder<SessionType, SessionType> next;

  public ForallNode(Binder<SessionType, SessionType> next) {
    super(Summary.of(next));
    this.next = Objects.requireNonNull(next);
  }

  @Override
  public Binder<SessionType, SessionType> next() {
    return next;
  }

  @Override
  public Node map(Mapper mapper) {
    Binder<SessionType, SessionType> newNext = mapper.apply(next);
    return newNext == next ? this : new ForallNode(newNext);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof ForallNode that && parts.same(next, that.next);
  }

  @Override
  protected int dataHash() {
    return "Forall".hashCode();
  }
}
