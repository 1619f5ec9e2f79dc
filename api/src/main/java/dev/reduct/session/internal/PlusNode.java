package dev.reduct.session.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.session.SessionType;
import java.util.Objects;

/** The class behind {@link SessionType.Plus}. */
public final class PlusNode extends SessionTypeNode implements SessionType.Plus {
  private final Alternatives<SessionType> alternatives;

  public PlusNode(Alternatives<SessionType> alternatives) {
    super(alternatives.summary());
    this.alternatives = Objects.requireNonNull(alternatives);
  }

  @Override
  public Alternatives<SessionType> alternatives() {
    return alternatives;
  }

  @Override
  public Node map(Mapper mapper) {
    Alternatives<SessionType> newAlternatives = alternatives.map(mapper);
    return newAlternatives == alternatives ? this : new PlusNode(newAlternatives);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof PlusNode that && alternatives.matches(that.alternatives, parts);
  }

  @Override
  protected int dataHash() {
    return "Plus".hashCode() + alternatives.labelsHash();
  }
}
