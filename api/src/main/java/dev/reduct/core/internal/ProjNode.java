package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Term;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Term.Proj}. */
public final class ProjNode extends TermNode implements Term.Proj {
  private final Term subject;
  private final String label;

  public ProjNode(Term subject, String label, @Nullable Span span) {
    super(Form.PROJ, Summary.of(subject), span);
    this.subject = Objects.requireNonNull(subject);
    this.label = Objects.requireNonNull(label);
  }

  @Override
  public Term subject() {
    return subject;
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public Node map(Mapper mapper) {
    Term newSubject = mapper.apply(subject);
    return newSubject == subject ? this : new ProjNode(newSubject, label, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof ProjNode that
        && label.equals(that.label)
        && parts.same(subject, that.subject);
  }

  @Override
  protected int dataHash() {
    return super.dataHash() + label.hashCode();
  }
}
