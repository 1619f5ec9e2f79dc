package dev.reduct.core.internal;

import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Pattern;
import dev.reduct.core.Term;

/** The class behind {@link Term.Arm}. */
public final class ArmNode extends Node implements Term.Arm {
  private final Pattern pattern;
  private final MultiBinder<Term, Term> body;

  public ArmNode(Pattern pattern, MultiBinder<Term, Term> body) {
    super(Summary.of(body));
    if (pattern.variables() != body.arity()) {
      throw new IllegalArgumentException(
          "the pattern has %d variables, but the body binds %d"
              .formatted(pattern.variables(), body.arity()));
    }
    this.pattern = pattern;
    this.body = body;
  }

  @Override
  public Pattern pattern() {
    return pattern;
  }

  @Override
  public MultiBinder<Term, Term> body() {
    return body;
  }

  // The pattern is data, not a part: it has no variables to replace, and no rewrite may touch it.
  @Override
  public Node map(Mapper mapper) {
    MultiBinder<Term, Term> newBody = mapper.apply(body);
    return newBody == body ? this : new ArmNode(pattern, newBody);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof ArmNode that
        && parts.same(pattern, that.pattern)
        && parts.same(body, that.body);
  }

  @Override
  protected int dataHash() {
    return pattern.hashCode();
  }

  @Override
  public String toString() {
    return Printing.of(this);
  }
}
