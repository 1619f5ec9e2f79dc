package dev.reduct.core.typing;

import dev.reduct.core.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/**
 * Decides a relation on equi-recursive types as a greatest fixed point: a pair that is met again is
 * assumed to hold (TAPL, 21.9). Assumptions outlive the premise that made them, so a relation that
 * holds takes one visit to each pair of parts. A failure takes back those made since it began.
 */
final class Coinduction<R> implements BiFunction<Type, Type, R> {
  private record Pair(Type s, Type t) {}

  private final Budget budget;
  private final BiFunction<Type, Type, R> rule;
  private final BiFunction<Type, Type, R> assumption;
  private final Predicate<R> holds;
  private final Map<Pair, R> answers = new HashMap<>();
  private final List<Pair> assumed = new ArrayList<>();

  Coinduction(
      Budget budget,
      BiFunction<Type, Type, R> rule,
      BiFunction<Type, Type, R> assumption,
      Predicate<R> holds) {
    this.budget = budget;
    this.rule = rule;
    this.assumption = assumption;
    this.holds = holds;
  }

  @Override
  public R apply(Type s, Type t) {
    Pair pair = new Pair(s, t);
    R answer = answers.get(pair);
    if (answer != null) {
      return answer;
    }
    int earlier = assumed.size();
    assumed.add(pair);
    answers.put(pair, assumption.apply(s, t));
    answer = budget.unrolling(() -> rule.apply(s, t));
    if (!holds.test(answer)) {
      while (assumed.size() > earlier) {
        answers.remove(assumed.removeLast());
      }
    }
    answers.put(pair, answer);
    return answer;
  }
}
