package dev.reduct.session.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.session.SessionType;
import java.util.Objects;

/** What the classes of {@link SessionType.Choice} share. */
public abstract class ChoiceNode extends SessionTypeNode {
  private final Alternatives<SessionType> alternatives;

  ChoiceNode(Alternatives<SessionType> alternatives) {
    super(alternatives.summary());
    this.alternatives = Objects.requireNonNull(alternatives);
  }

  abstract Node with(Alternatives<SessionType> alternatives);

  public final Alternatives<SessionType> alternatives() {
    return alternatives;
  }

  @Override
  public final Node map(Mapper mapper) {
    Alternatives<SessionType> newAlternatives = alternatives.map(mapper);
    return newAlternatives == alternatives ? this : with(newAlternatives);
  }

  @Override
  protected final boolean matches(Node other, Comparison parts) {
    return other instanceof ChoiceNode that
        && getClass() == that.getClass()
        && alternatives.matches(that.alternatives, parts);
  }

  @Override
  protected final int dataHash() {
    return getClass().getName().hashCode() + alternatives.labelsHash();
  }
}
