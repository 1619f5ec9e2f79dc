package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Term;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Term.Box}. */
public final class BoxNode extends TermNode implements Term.Box {
  private final Term body;

  public BoxNode(Term body, @Nullable Span span) {
    super(Form.BOX, Summary.value(Summary.of(body), true), span);
    this.body = Objects.requireNonNull(body);
  }

  @Override
  public Term body() {
    return body;
  }

  @Override
  public Node map(Mapper mapper) {
    Term newBody = mapper.apply(body);
    return newBody == body ? this : new BoxNode(newBody, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof BoxNode that && parts.same(body, that.body);
  }
}
