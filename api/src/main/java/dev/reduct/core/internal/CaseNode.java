package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Term;
import dev.reduct.source.Span;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Term.Case}. */
public final class CaseNode extends TermNode implements Term.Case {
  private final Term subject;
  private final Term.Arm[] arms;

  public CaseNode(Term subject, Term.Arm[] arms, @Nullable Span span) {
    super(Form.CASE, Summary.plus(Summary.ofAll(arms), subject), span);
    this.subject = Objects.requireNonNull(subject);
    this.arms = arms;
  }

  @Override
  public Term subject() {
    return subject;
  }

  @Override
  public List<Term.Arm> arms() {
    return List.of(arms);
  }

  public int armCount() {
    return arms.length;
  }

  public Term.Arm arm(int index) {
    return arms[index];
  }

  @Override
  public Node map(Mapper mapper) {
    Term newSubject = mapper.apply(subject);
    Term.Arm[] newArms = mapper.applyToAll(arms);
    return newSubject == subject && newArms == arms
        ? this
        : new CaseNode(newSubject, newArms, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof CaseNode that
        && parts.same(subject, that.subject)
        && parts.allSame(arms, that.arms);
  }
}
