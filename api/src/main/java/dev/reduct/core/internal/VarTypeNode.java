package dev.reduct.core.internal;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Occurrence;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Type.Var}, and of bound variables, which users never see. */
public final class VarTypeNode extends TypeNode implements Type.Var, Occurrence {
  private final @Nullable Name<Type> name;

  private VarTypeNode(long summary, @Nullable Name<Type> name) {
    super(summary);
    this.name = name;
  }

  public static VarTypeNode free(Name<Type> name) {
    return new VarTypeNode(Summary.free(name), name);
  }

  public static VarTypeNode bound(int index) {
    return new VarTypeNode(Summary.bound(index), null);
  }

  /** Returns the index of a bound variable, and -1 for a free one. */
  public int index() {
    return range() - 1;
  }

  @Override
  public Name<Type> name() {
    return Objects.requireNonNull(name, "a bound variable has no name");
  }

  @Override
  @SuppressWarnings("unchecked") // A binder is opened with a name of its own sort.
  public Node asFree(Name<?> newName) {
    return free((Name<Type>) newName);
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
    return other instanceof VarTypeNode that
        && index() == that.index()
        && Objects.equals(name, that.name);
  }

  @Override
  protected int dataHash() {
    return name == null ? range() : name.hashCode();
  }
}
