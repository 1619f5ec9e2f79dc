package dev.reduct.core.engine.step;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Traversal;
import dev.reduct.core.Term;
import dev.reduct.core.engine.reduce.Demand;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.SharedNode;
import dev.reduct.core.internal.TypeNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Builds a whole term of a run by need, in which no reference to the store is left. Each thunk is
 * either copied to its uses, or bound once by a {@code let}, as in Ariola and Felleisen's calculus.
 * That {@code let} stands as far out as the thunk's variables allow.
 */
public final class Thunks {
  /** A thunk's name, and its content in terms of other such names. */
  private record Binding(Name<Term> name, Term content) {}

  private final boolean bindsThunks;
  private Heap heap;
  private final Map<SharedNode, Name<Term>> names = new HashMap<>();

  /** The thunks that have no {@code let} yet, each after those that it uses. */
  private final List<Binding> unbound = new ArrayList<>();

  private final Naming naming = new Naming();

  Thunks(Heap heap, boolean bindsThunks) {
    this.heap = heap;
    this.bindsThunks = bindsThunks;
  }

  /** Returns {@code term} under a {@code let} for each thunk of {@code heap} that it reaches. */
  public static Term around(Term term, Heap heap) {
    return heap.nextShared() == 0
        ? term
        : new Thunks(heap, true).plug(new Context(term, Demand.HEAD), term);
  }

  Term plug(Context context, Term focus) {
    Map<SharedNode, Term> progress = new HashMap<>();
    Term whole = focus;
    Context frame = context;
    // No thunk is being forced outside a binder, so the store is complete at the first of those.
    for (; !frame.isRoot() && boundBy(frame).isEmpty(); frame = frame.outer) {
      whole = frame.around(whole, progress::putIfAbsent);
    }
    progress.forEach((reference, content) -> heap = heap.withShared(reference, content));
    for (; !frame.isRoot(); frame = frame.outer) {
      List<Name<?>> variables = boundBy(frame);
      whole = frame.fill(variables.isEmpty() ? whole : bind(written(whole), variables));
    }
    return bind(written(whole), null);
  }

  private static List<Name<?>> boundBy(Context frame) {
    Context.Parts parts = frame.parts();
    return parts == null ? List.of() : parts.dissection().names();
  }

  private Term written(Term term) {
    return bindsThunks ? naming.apply(term) : heap.expand(term);
  }

  /** Binds the thunks that depend on one of the {@code variables}; if that is null, all of them. */
  private Term bind(Term body, @Nullable List<Name<?>> variables) {
    Set<Name<?>> inner = new HashSet<>(variables == null ? List.of() : variables);
    Deque<Binding> lets = new ArrayDeque<>();
    for (Binding it : unbound) {
      if (variables == null || !Collections.disjoint(inner, it.content.freeNames())) {
        inner.add(it.name);
        lets.push(it);
      }
    }
    unbound.removeIf(it -> inner.contains(it.name));
    Term term = body;
    for (Binding it : lets) {
      term = Term.Let.of(it.content, Term.SYNTAX.close(it.name, term));
    }
    return term;
  }

  private final class Naming extends Traversal {
    private final Set<SharedNode> entered = new HashSet<>();

    @Override
    protected boolean affects(Node node) {
      return !(node instanceof TypeNode);
    }

    @Override
    protected Node visit(Node node) {
      if (!(node instanceof SharedNode reference)) {
        return node.map(this);
      }
      if (entered.add(reference)) {
        Term content = apply(heap.shared(reference));
        Name<Term> name = Name.fresh(Term.class, reference.hint() + "_" + reference.id());
        names.put(reference, name);
        unbound.add(new Binding(name, content));
      }
      // Through a cell a thunk can come to hold itself, which a let cannot say.
      Name<Term> name = names.get(reference);
      return (Node) (name == null ? heap.expand(reference) : Term.Var.of(name));
    }
  }
}
