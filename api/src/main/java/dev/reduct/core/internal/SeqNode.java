package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Term;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Term.Seq}. */
public final class SeqNode extends TermNode implements Term.Seq {
  private final Term first;
  private final Term second;

  public SeqNode(Term first, Term second, @Nullable Span span) {
    super(Form.SEQ, Summary.of(first, second), span);
    this.first = Objects.requireNonNull(first);
    this.second = Objects.requireNonNull(second);
  }

  @Override
  public Term first() {
    return first;
  }

  @Override
  public Term second() {
    return second;
  }

  @Override
  public Node map(Mapper mapper) {
    Term newFirst = mapper.apply(first);
    Term newSecond = mapper.apply(second);
    return newFirst == first && newSecond == second ? this : new SeqNode(newFirst, newSecond, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof SeqNode that
        && parts.same(first, that.first)
        && parts.same(second, that.second);
  }
}
