package dev.reduct.json;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Arguments;
import dev.reduct.binding.internal.Rung;
import dev.reduct.core.Term;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The binders around a part, innermost first. A shared part may be under different ones in each of
 * its places; then its scope starts at a junction, which has a way out to each. The height of a
 * scope is the number of binders since its junction.
 */
final class Scope extends Rung<Scope> {
  private record Demand(Scope scope, int index) {}

  private static final Name<Term> UNUSED = Name.of(Term.class, "_");

  /** The variable that is bound last here; null at a junction. */
  private final @Nullable Name<?> name;

  private final List<Scope> ways;

  /** At a junction: a name for each index that has been followed along all ways. */
  private final Map<Integer, Name<?>> outside;

  // Binders of the same sorts share one scope, so most shared parts need no junction.
  private @Nullable Scope firstInner;
  private @Nullable Scope sibling;

  private @Nullable Arguments arguments;

  private Scope(List<Scope> ways) {
    super(null);
    this.name = null;
    this.ways = ways;
    this.outside = new HashMap<>();
  }

  private Scope(Name<?> name, Scope outer) {
    super(outer);
    this.name = name;
    this.ways = List.of();
    this.outside = Map.of();
    this.sibling = outer.firstInner;
  }

  /** Returns the scope of a part that is in all these, or of the root if there are none. */
  static Scope joining(Set<Scope> ways) {
    return ways.size() == 1 ? ways.iterator().next() : new Scope(List.copyOf(ways));
  }

  Scope under(Class<?> sort, String hint) {
    for (Scope inner = firstInner; inner != null; inner = inner.sibling) {
      if (inner.name().sort() == sort) {
        return inner;
      }
    }
    firstInner = new Scope(Name.fresh(sort, hint), this);
    return firstInner;
  }

  /** Returns a name for the variable that is bound last. */
  Name<?> name() {
    return Objects.requireNonNull(name);
  }

  /**
   * Returns a name for the variable at {@code index}, or throws unless that is of {@code sort} on
   * every way. The name is a new one, with this hint, if a junction lies before the binder.
   */
  Name<?> variableAt(int index, Class<?> sort, String hint) {
    Deque<Demand> demands = new ArrayDeque<>();
    Name<?> variable = nearest(index, sort, hint, demands);
    while (!demands.isEmpty()) {
      Demand demand = demands.pop();
      demand.scope.nearest(demand.index, sort, hint, demands);
    }
    return variable;
  }

  /** Returns the names for the loose indices here, once all variables have been looked up. */
  Arguments arguments() {
    Deque<Scope> without = new ArrayDeque<>();
    Scope known = this;
    for (; known.arguments == null && known.height() > 0; known = known.down(1)) {
      without.push(known);
    }
    Arguments all = known.arguments != null ? known.arguments : known.argumentsOutside();
    known.arguments = all;
    for (Scope inner : without) {
      all = all.with(inner.name());
      inner.arguments = all;
    }
    return all;
  }

  private Arguments argumentsOutside() {
    Arguments all = Arguments.NONE;
    for (int index = outside.keySet().stream().reduce(-1, Math::max); index >= 0; index--) {
      all = all.with(outside.getOrDefault(index, UNUSED));
    }
    return all;
  }

  /** Looks as far as the junction, and leaves its ways to {@code demands}. */
  private Name<?> nearest(int index, Class<?> sort, String hint, Deque<Demand> demands) {
    Scope reached = down(index);
    int beyond = index - height();
    if (beyond >= 0 && reached.ways.isEmpty()) {
      throw new Fault("this index leads past all binders");
    }
    Name<?> variable = beyond < 0 ? reached.name() : reached.outside.get(beyond);
    if (variable == null) {
      variable = Name.fresh(sort, hint);
      reached.outside.put(beyond, variable);
      reached.ways.forEach(way -> demands.push(new Demand(way, beyond)));
    }
    if (variable.sort() != sort) {
      throw new Fault(
          "this index leads to a variable of the sort %s, not %s"
              .formatted(variable.sort().getSimpleName(), sort.getSimpleName()));
    }
    return variable;
  }
}
