package dev.reduct.session.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.session.SessionType;
import java.util.Objects;

/** The class behind {@link SessionType.Tensor}. */
public final class TensorNode extends SessionTypeNode implements SessionType.Tensor {
  private final SessionType carried;
  private final SessionType next;

  public TensorNode(SessionType carried, SessionType next) {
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
    return newCarried == carried && newNext == next ? this : new TensorNode(newCarried, newNext);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof TensorNode that
        && parts.same(carried, that.carried)
        && parts.same(next, that.next);
  }

  @Override
  protected int dataHash() {
    return "Tensor".hashCode();
  }
}
