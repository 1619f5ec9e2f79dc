package dev.reduct.session.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.session.SessionType;
import java.util.Objects;

/** The class behind {@link SessionType.With}. */
public final class WithNode extends SessionTypeNode implements SessionType.With {
  private final Alternatives<SessionType> alternatives;

  public WithNode(Alternatives<SessionType> alternatives) {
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
    return newAlternatives == alternatives ? this : new WithNode(newAlternatives);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof WithNode that && alternatives.matches(that.alternatives, parts);
  }

  @Override
  protected int dataHash() {
    return "With".hashCode() + alternatives.labelsHash();
  }
}
