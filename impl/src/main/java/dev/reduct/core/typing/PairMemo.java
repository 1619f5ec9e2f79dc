package dev.reduct.core.typing;

import dev.reduct.binding.internal.Memo;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Type;
import dev.reduct.core.internal.NamedTypeNode;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * Runs a recursive function of two types at any depth, and once for a pair that is shared.
 *
 * <p>Pairs are told apart by identity, except for abbreviations: each expansion makes new nodes, so
 * those are compared by structure. A result is kept with the state of the unknowns that it saw.
 */
final class PairMemo<R> implements BiFunction<Type, Type, R> {
  private static final int WORTH_KEEPING = 16;

  private record Key(Type s, Type t, int state) {}

  private final Budget budget;
  private final Unknowns unknowns;
  private final BiFunction<Type, Type, R> function;
  private final Memo<R> byIdentity = new Memo<>();
  private final Map<Key, R> byStructure = new HashMap<>();
  private long calls;

  PairMemo(Budget budget, Unknowns unknowns, BiFunction<Type, Type, R> function) {
    this.budget = budget;
    this.unknowns = unknowns;
    this.function = function;
  }

  @Override
  public R apply(Type s, Type t) {
    calls++;
    int state = Unknown.mayOccurIn(s) || Unknown.mayOccurIn(t) ? unknowns.state() : 0;
    return s instanceof NamedTypeNode || t instanceof NamedTypeNode
        ? onAbbreviations(new Key(s, t, state))
        : onNodes(s, t, state);
  }

  private R onNodes(Type s, Type t, int state) {
    R known = byIdentity.recall((Node) s, t, state);
    if (known != null) {
      return known;
    }
    int before = unknowns.state();
    long mark = byIdentity.start();
    R result = budget.descend(() -> function.apply(s, t));
    return unknowns.state() == before
        ? byIdentity.finish(mark, (Node) s, t, state, result)
        : result;
  }

  private R onAbbreviations(Key key) {
    R known = byStructure.isEmpty() ? null : byStructure.get(key);
    if (known != null) {
      return known;
    }
    int before = unknowns.state();
    long start = calls;
    R result = budget.unfolding(() -> function.apply(key.s, key.t));
    if (unknowns.state() == before && calls - start >= WORTH_KEEPING) {
      byStructure.put(key, result);
    }
    return result;
  }
}
