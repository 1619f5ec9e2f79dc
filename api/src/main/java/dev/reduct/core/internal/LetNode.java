package dev.reduct.core.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Term;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Term.Let}. */
public final class LetNode extends TermNode implements Term.Let {
  private final Term subject;
  private final Binder<Term, Term> body;

  public LetNode(Term subject, Binder<Term, Term> body, @Nullable Span span) {
    super(Form.LET, Summary.of(subject, body), span);
    this.subject = Objects.requireNonNull(subject);
    this.body = Objects.requireNonNull(body);
  }

  @Override
  public Term subject() {
    return subject;
  }

  @Override
  public Binder<Term, Term> body() {
    return body;
  }

  @Override
  public Node map(Mapper mapper) {
    Term newSubject = mapper.apply(subject);
    Binder<Term, Term> newBody = mapper.apply(body);
    return newSubject == subject && newBody == body ? this : new LetNode(newSubject, newBody, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof LetNode that
        && parts.same(subject, that.subject)
        && parts.same(body, that.body);
  }
}
