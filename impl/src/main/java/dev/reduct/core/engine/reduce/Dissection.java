package dev.reduct.core.engine.reduce;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiOpened;
import dev.reduct.binding.Name;
import dev.reduct.binding.Opened;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Term;
import dev.reduct.core.internal.ArmNode;
import dev.reduct.core.internal.BoxNode;
import dev.reduct.core.internal.TermNode;
import dev.reduct.core.internal.UnpackNode;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A term taken apart: its subterms in written order, with binders opened. */
public final class Dissection {
  private final Term whole;
  private final List<Term> parts = new ArrayList<>(2);

  /** The names that each binder was opened with, in written order. */
  private final List<List<? extends Name<?>>> scopes = new ArrayList<>(1);

  /** How many parts come before the first binder. Every later part lies under one. */
  private int unbound;

  /** Takes {@code whole} apart; quoted code has no parts. */
  public Dissection(Term whole) {
    this(whole, null);
  }

  /** Does the same, and charges the bodies that it opens to {@code copies}. */
  Dissection(Term whole, @Nullable CopyCounter copies) {
    this.whole = whole;
    if (!(whole instanceof BoxNode)) {
      TermNode.of(whole).map(new Opening(copies));
    }
  }

  public int size() {
    return parts.size();
  }

  public Term part(int position) {
    return parts.get(position);
  }

  public boolean isUnderBinder(int position) {
    return position >= unbound;
  }

  /** Returns the names that the binders were opened with. */
  public List<Name<?>> names() {
    return scopes.stream().<Name<?>>flatMap(List::stream).toList();
  }

  /** Returns the term with {@code first} in place of its first parts, and its binders closed. */
  public Term assemble(Term... first) {
    List<Term> all = new ArrayList<>(parts);
    boolean changed = false;
    for (int i = 0; i < first.length; i++) {
      changed |= all.set(i, first[i]) != first[i];
    }
    return changed ? (Term) TermNode.of(whole).map(new Assembly(all.iterator())) : whole;
  }

  private final class Opening extends Mapper {
    private final @Nullable CopyCounter copies;

    Opening(@Nullable CopyCounter copies) {
      this.copies = copies;
    }

    @Override
    protected Node mapped(Node node) {
      if (node instanceof TermNode) {
        parts.add((Term) node);
        unbound += scopes.isEmpty() ? 1 : 0;
      } else if (node instanceof BinderNode<?, ?> binder) {
        if (copies != null) {
          copies.binding(binder);
        }
        Opened<?, ?> opened = binder.open();
        scopes.add(List.of(opened.name()));
        apply(opened.body());
      } else if (node instanceof MultiBinderNode<?, ?> binder) {
        if (copies != null) {
          copies.binding(binder);
        }
        MultiOpened<?, ?> opened = binder.open();
        scopes.add(opened.names());
        apply(opened.body());
      } else if (node instanceof ArmNode arm) {
        apply(arm.body());
      }
      return node;
    }
  }

  private final class Assembly extends Mapper {
    private final Iterator<Term> terms;
    private final Iterator<List<? extends Name<?>>> names = scopes.iterator();

    Assembly(Iterator<Term> terms) {
      this.terms = terms;
    }

    @Override
    protected Node mapped(Node node) {
      if (node instanceof TermNode) {
        return (Node) terms.next();
      }
      if (node instanceof BinderNode<?, ?>) {
        Name<?> name = names.next().getFirst();
        return (Node)
            BinderNode.closing(name, whole instanceof UnpackNode ? valueBinder() : terms.next());
      }
      if (node instanceof MultiBinderNode<?, ?>) {
        return (Node) MultiBinderNode.closing(termNames(), terms.next());
      }
      return node instanceof ArmNode ? node.map(this) : node;
    }

    /** Returns the inner binder of {@code let {X, x}}, the one form with a binder in a binder. */
    private Binder<Term, Term> valueBinder() {
      return BinderNode.closing(termNames().getFirst(), terms.next());
    }

    @SuppressWarnings("unchecked") // Only the binders of one variable ever bind a type.
    private List<Name<Term>> termNames() {
      return (List<Name<Term>>) names.next();
    }
  }
}
