package dev.reduct.core.typing;

import dev.reduct.core.Type;
import dev.reduct.core.typing.RegularTrees.Pair;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides the equality of equi-recursive types. It is {@link Coinduction}, but what is assumed is
 * closed under symmetry and transitivity (Hopcroft and Karp), so each part is visited about once.
 */
final class Bisimulation implements BiFunction<Type, Type, Boolean> {
  /** A member of a class of types that are taken to be equal. */
  private static final class Member {
    @Nullable Member parent;
    int size = 1;

    Member root() {
      Member root = this;
      while (root.parent != null) {
        root = root.parent;
      }
      return root;
    }
  }

  private final RegularTrees trees;
  private final Budget budget;
  private final BiPredicate<Type, Type> rule;
  private final Map<Integer, Member> members = new HashMap<>();
  private final List<Member> merged = new ArrayList<>();
  private final Set<Pair> unequal = new HashSet<>();

  Bisimulation(RegularTrees trees, Budget budget, BiPredicate<Type, Type> rule) {
    this.trees = trees;
    this.budget = budget;
    this.rule = rule;
  }

  @Override
  public Boolean apply(Type s, Type t) {
    Pair pair = trees.pair(s, t);
    Member left = members.computeIfAbsent(pair.s(), unused -> new Member()).root();
    Member right = members.computeIfAbsent(pair.t(), unused -> new Member()).root();
    if (left == right || unequal.contains(pair)) {
      return left == right;
    }
    int earlier = merged.size();
    merge(left.size < right.size ? left : right, left.size < right.size ? right : left);
    if (budget.unrolling(() -> rule.test(s, t))) {
      return true;
    }
    while (merged.size() > earlier) {
      Member child = merged.removeLast();
      Objects.requireNonNull(child.parent).size -= child.size;
      child.parent = null;
    }
    unequal.add(pair);
    return false;
  }

  private void merge(Member child, Member parent) {
    child.parent = parent;
    parent.size += child.size;
    merged.add(child);
  }
}
