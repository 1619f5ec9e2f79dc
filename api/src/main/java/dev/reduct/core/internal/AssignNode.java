package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Term;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Term.Assign}. */
public final class AssignNode extends TermNode implements Term.Assign {
  private final Term target;
  private final Term value;

  public AssignNode(Term target, Term value, @Nullable Span span) {
    super(Form.ASSIGN, Summary.of(target, value), span);
    this.target = Objects.requireNonNull(target);
    this.value = Objects.requireNonNull(value);
  }

  @Override
  public Term target() {
    return target;
  }

  @Override
  public Term value() {
    return value;
  }

  @Override
  public Node map(Mapper mapper) {
    Term newTarget = mapper.apply(target);
    Term newValue = mapper.apply(value);
    return newTarget == target && newValue == value
        ? this
        : new AssignNode(newTarget, newValue, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof AssignNode that
        && parts.same(target, that.target)
        && parts.same(value, that.value);
  }
}
