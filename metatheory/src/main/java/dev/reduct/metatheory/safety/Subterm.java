package dev.reduct.metatheory.safety;

import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import java.util.Iterator;
import java.util.List;

/** An immediate subterm, with the names that stand in it for the binders around it. */
record Subterm(List<Name<?>> names, Term term) {
  /** Returns {@code term} with these subterms, each closed over its names. */
  static Term rebuild(Term term, List<Subterm> subterms) {
    Iterator<Subterm> next = subterms.iterator();
    List<Node> parts = ((Node) term).children();
    parts.replaceAll(part -> part instanceof Type ? part : (Node) next.next().closedLike(part));
    return (Term) ((Node) term).withChildren(parts);
  }

  Subterm with(Term other) {
    return new Subterm(names, other);
  }

  private Object closedLike(Object part) {
    return switch (part) {
      case Term.Arm arm -> Term.Arm.of(arm.pattern(), closedOverTerms());
      case MultiBinder<?, ?> binder -> closedOverTerms();
      default -> closedOneByOne();
    };
  }

  @SuppressWarnings("unchecked") // In a term, a binder of several names binds terms.
  private MultiBinder<Term, Term> closedOverTerms() {
    return Term.SYNTAX.close(names.stream().map(name -> (Name<Term>) name).toList(), term);
  }

  private Object closedOneByOne() {
    Object closed = term;
    for (Name<?> name : names.reversed()) {
      closed = BinderNode.closing(name, closed);
    }
    return closed;
  }
}
