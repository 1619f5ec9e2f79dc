package dev.reduct.metatheory.syntax;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.MultiOpened;
import dev.reduct.binding.Name;
import dev.reduct.binding.Opened;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** An immediate subterm, with the names that stand in it for the binders around it. */
public record Subterm(List<Name<?>> names, Term term) {
  /** Returns the immediate subterms in written order, each opened with fresh names. */
  public static List<Subterm> allOf(Term term) {
    return Nodes.parts(term).stream()
        .filter(part -> !(part instanceof Type))
        .map(part -> opened(part, List.of()))
        .toList();
  }

  /** Returns {@code term} with these subterms, each closed over its names. */
  public static Term rebuild(Term term, List<Subterm> subterms) {
    Iterator<Subterm> next = subterms.iterator();
    List<Object> parts = new ArrayList<>();
    for (Object part : Nodes.parts(term)) {
      parts.add(part instanceof Type ? part : next.next().closedLike(part));
    }
    return Nodes.withParts(term, parts);
  }

  public Subterm with(Term other) {
    return new Subterm(names, other);
  }

  private static Subterm opened(Object part, List<Name<?>> outer) {
    List<Name<?>> names = new ArrayList<>(outer);
    return switch (part) {
      case Term.Arm arm -> opened(arm.body(), names);
      case Binder<?, ?> binder -> {
        Opened<?, ?> opened = binder.open();
        names.add(opened.name());
        yield opened(opened.body(), names);
      }
      case MultiBinder<?, ?> binder -> {
        MultiOpened<?, ?> opened = binder.open();
        names.addAll(opened.names());
        yield opened(opened.body(), names);
      }
      default -> new Subterm(names, (Term) part);
    };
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
