package dev.reduct.core.internal;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Occurrence;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Term;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Term.Var}, and of bound variables, which users never see. */
public final class VarNode extends TermNode implements Term.Var, Occurrence {
  private final @Nullable Name<Term> name;

  private VarNode(long summary, @Nullable Name<Term> name, @Nullable Span span) {
    super(Form.VAR, summary, span);
    this.name = name;
  }

  public static VarNode free(Name<Term> name, @Nullable Span span) {
    return new VarNode(Summary.free(name), name, span);
  }

  public static VarNode bound(int index, @Nullable Span span) {
    return new VarNode(Summary.bound(index), null, span);
  }

  /** Returns the index of a bound variable, and -1 for a free one. */
  public int index() {
    return range() - 1;
  }

  @Override
  public Name<Term> name() {
    return Objects.requireNonNull(name, "a bound variable has no name");
  }

  @Override
  @SuppressWarnings("unchecked") // A binder is opened with a name of its own sort.
  public Node asFree(Name<?> newName) {
    return free((Name<Term>) newName, span);
  }

  @Override
  public Node asBound(int index) {
    return bound(index, span);
  }

  @Override
  public Node map(Mapper mapper) {
    return this;
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof VarNode that
        && index() == that.index()
        && Objects.equals(name, that.name);
  }

  @Override
  protected int dataHash() {
    return name == null ? range() : name.hashCode();
  }
}
