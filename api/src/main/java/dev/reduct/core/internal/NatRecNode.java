package dev.reduct.core.internal;

import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Term;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Term.NatRec}. */
public final class NatRecNode extends TermNode implements Term.NatRec {
  private final Term subject;
  private final Term zero;
  private final MultiBinder<Term, Term> successor;

  public NatRecNode(
      Term subject, Term zero, MultiBinder<Term, Term> successor, @Nullable Span span) {
    super(Form.NAT_REC, Summary.of(subject, zero, successor), span);
    this.subject = Objects.requireNonNull(subject);
    this.zero = Objects.requireNonNull(zero);
    this.successor = Objects.requireNonNull(successor);
  }

  @Override
  public Term subject() {
    return subject;
  }

  @Override
  public Term zero() {
    return zero;
  }

  @Override
  public MultiBinder<Term, Term> successor() {
    return successor;
  }

  @Override
  public Node map(Mapper mapper) {
    Term newSubject = mapper.apply(subject);
    Term newZero = mapper.apply(zero);
    MultiBinder<Term, Term> newSuccessor = mapper.apply(successor);
    return newSubject == subject && newZero == zero && newSuccessor == successor
        ? this
        : new NatRecNode(newSubject, newZero, newSuccessor, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof NatRecNode that
        && parts.same(subject, that.subject)
        && parts.same(zero, that.zero)
        && parts.same(successor, that.successor);
  }
}
