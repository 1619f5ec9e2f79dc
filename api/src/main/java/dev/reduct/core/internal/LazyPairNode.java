package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Term;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Term.LazyPair}. */
public final class LazyPairNode extends TermNode implements Term.LazyPair {
  private final Term left;
  private final Term right;

  public LazyPairNode(Term left, Term right, @Nullable Span span) {
    super(Form.LAZY_PAIR, Summary.value(Summary.of(left, right), true), span);
    this.left = Objects.requireNonNull(left);
    this.right = Objects.requireNonNull(right);
  }

  @Override
  public Term left() {
    return left;
  }

  @Override
  public Term right() {
    return right;
  }

  @Override
  public Node map(Mapper mapper) {
    Term newLeft = mapper.apply(left);
    Term newRight = mapper.apply(right);
    return newLeft == left && newRight == right ? this : new LazyPairNode(newLeft, newRight, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof LazyPairNode that
        && parts.same(left, that.left)
        && parts.same(right, that.right);
  }
}
