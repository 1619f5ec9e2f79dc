package dev.reduct.core.internal;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Traversal;
import dev.reduct.core.Term;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes out the shared terms of a heap in place of the references to them.
 *
 * <p>Through a cell, a shared term can come to hold a reference to itself. Such a knot is written
 * as {@code fix lambda self. t}.
 */
final class Expansion extends Traversal {
  /** A shared term that holds itself. Its term may mention the names of knots tied after it. */
  private record Knot(Name<Term> name, Term term) {}

  private final Heap heap;
  private final Map<Long, Term> expanded = new HashMap<>();
  private final Set<Long> entered = new HashSet<>();
  private final Map<Long, Name<Term>> selves = new HashMap<>();
  private final List<Knot> knots = new ArrayList<>();

  Expansion(Heap heap) {
    this.heap = heap;
  }

  /** Returns {@code term} expanded. */
  Term of(Term term) {
    return withKnots(apply(term));
  }

  @Override
  protected boolean affects(Node node) {
    return !(node instanceof TypeNode);
  }

  @Override
  protected Node visit(Node node) {
    return node instanceof SharedNode reference ? (Node) contentOf(reference) : node.map(this);
  }

  private Term contentOf(SharedNode reference) {
    long id = reference.id();
    Term known = expanded.get(id);
    if (known != null) {
      return known;
    }
    if (!entered.add(id)) {
      return Term.Var.of(selves.computeIfAbsent(id, it -> Name.fresh(Term.class, "self")));
    }
    Term content = apply(heap.shared(reference));
    Name<Term> self = selves.get(id);
    Term term = self == null ? content : tie(self, content);
    expanded.put(id, term);
    return term;
  }

  private Term tie(Name<Term> self, Term content) {
    Term function = Term.Lam.of(Option.none(), Term.SYNTAX.close(self, withKnots(content)));
    Knot knot = new Knot(self, Term.Fix.of(function));
    knots.add(knot);
    return knot.term();
  }

  // A part that was first expanded inside a knot still has the knot's name when it is met outside.
  private Term withKnots(Term term) {
    Term result = term;
    for (Knot knot : knots) {
      result = result.substitute(knot.name(), knot.term());
    }
    return result;
  }
}
