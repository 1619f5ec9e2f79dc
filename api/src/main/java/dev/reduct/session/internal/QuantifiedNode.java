package dev.reduct.session.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.session.SessionType;
import java.util.Objects;

/** What the classes of {@link SessionType.Quantified} share. */
public abstract class QuantifiedNode extends SessionTypeNode {
  private final Binder<SessionType, SessionType> next;

  QuantifiedNode(Binder<SessionType, SessionType> next) {
    super(Summary.of(next));
    this.next = Objects.requireNonNull(next);
  }

  abstract Node with(Binder<SessionType, SessionType> next);

  public final Binder<SessionType, SessionType> next() {
    return next;
  }

  @Override
  public final Node map(Mapper mapper) {
    Binder<SessionType, SessionType> newNext = mapper.apply(next);
    return newNext == next ? this : with(newNext);
  }

  @Override
  protected final boolean matches(Node other, Comparison parts) {
    return other instanceof QuantifiedNode that
        && getClass() == that.getClass()
        && parts.same(next, that.next);
  }

  @Override
  protected final int dataHash() {
    return getClass().getName().hashCode();
  }
}
