package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Term;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Term.Try}. */
public final class TryNode extends TermNode implements Term.Try {
  private final Term body;
  private final Term handler;

  public TryNode(Term body, Term handler, @Nullable Span span) {
    super(Form.TRY, Summary.of(body, handler), span);
    this.body = Objects.requireNonNull(body);
    this.handler = Objects.requireNonNull(handler);
  }

  @Override
  public Term body() {
    return body;
  }

  @Override
  public Term handler() {
    return handler;
  }

  @Override
  public Node map(Mapper mapper) {
    Term newBody = mapper.apply(body);
    Term newHandler = mapper.apply(handler);
    return newBody == body && newHandler == handler ? this : new TryNode(newBody, newHandler, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof TryNode that
        && parts.same(body, that.body)
        && parts.same(handler, that.handler);
  }
}
