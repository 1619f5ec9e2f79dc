package dev.reduct.core.typing;

import dev.reduct.core.Type;
import dev.reduct.core.typing.RegularTrees.Pair;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * Decides the subtyping of equi-recursive types as a greatest fixed point: a pair that is met again
 * is assumed to hold (TAPL, 21.9). Assumptions outlive the premise that made them, so each pair of
 * parts is visited once. A failure takes back those made since it began.
 */
final class Coinduction implements BiFunction<Type, Type, Fit> {
  private final RegularTrees trees;
  private final Budget budget;
  private final BiFunction<Type, Type, Fit> rule;
  private final BiFunction<Type, Type, Fit> assumption;
  private final Map<Pair, Fit> answers = new HashMap<>();
  private final List<Pair> assumed = new ArrayList<>();

  Coinduction(
      RegularTrees trees,
      Budget budget,
      BiFunction<Type, Type, Fit> rule,
      BiFunction<Type, Type, Fit> assumption) {
    this.trees = trees;
    this.budget = budget;
    this.rule = rule;
    this.assumption = assumption;
  }

  @Override
  public Fit apply(Type s, Type t) {
    Pair pair = trees.pair(s, t);
    Fit answer = answers.get(pair);
    if (answer != null) {
      return answer;
    }
    int earlier = assumed.size();
    assumed.add(pair);
    answers.put(pair, assumption.apply(s, t));
    answer = budget.unrolling(() -> rule.apply(s, t));
    if (!answer.holds()) {
      while (assumed.size() > earlier) {
        answers.remove(assumed.removeLast());
      }
    }
    answers.put(pair, answer);
    return answer;
  }
}
