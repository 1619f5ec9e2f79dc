package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Term.Ascribe}. */
public final class AscribeNode extends TermNode implements Term.Ascribe {
  private final Term subject;
  private final Type type;

  public AscribeNode(Term subject, Type type, @Nullable Span span) {
    super(Form.ASCRIBE, Summary.of(subject, type), span);
    this.subject = Objects.requireNonNull(subject);
    this.type = Objects.requireNonNull(type);
  }

  @Override
  public Term subject() {
    return subject;
  }

  @Override
  public Type type() {
    return type;
  }

  @Override
  public Node map(Mapper mapper) {
    Term newSubject = mapper.apply(subject);
    Type newType = mapper.apply(type);
    return newSubject == subject && newType == type
        ? this
        : new AscribeNode(newSubject, newType, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof AscribeNode that
        && parts.same(subject, that.subject)
        && parts.same(type, that.type);
  }
}
