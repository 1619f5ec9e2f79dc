package dev.reduct.session.internal;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Occurrence;
import dev.reduct.binding.internal.Summary;
import dev.reduct.session.SessionType;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link SessionType.Var}, and of bound ones, which users never see. */
public final class TypeVariableNode extends SessionTypeNode implements SessionType.Var, Occurrence {
  private final @Nullable Name<SessionType> name;

  private TypeVariableNode(long summary, @Nullable Name<SessionType> name) {
    super(summary);
    this.name = name;
  }

  public static TypeVariableNode free(Name<SessionType> name) {
    return new TypeVariableNode(Summary.free(name), name);
  }

  public static TypeVariableNode bound(int index) {
    return new TypeVariableNode(Summary.bound(index), null);
  }

  @Override
  public Name<SessionType> name() {
    return Objects.requireNonNull(name, "a bound variable has no name");
  }

  @Override
  @SuppressWarnings("unchecked") // A binder is opened with a name of its own sort.
  public Node asFree(Name<?> newName) {
    return free((Name<SessionType>) newName);
  }

  @Override
  public Node asBound(int index) {
    return bound(index);
  }

  @Override
  public Node map(Mapper mapper) {
    return this;
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof TypeVariableNode that
        && range() == that.range()
        && Objects.equals(name, that.name);
  }

  @Override
  protected int dataHash() {
    return name == null ? range() : name.hashCode();
  }
}
