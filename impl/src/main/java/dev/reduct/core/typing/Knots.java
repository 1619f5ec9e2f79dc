package dev.reduct.core.typing;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.core.Type;
import dev.reduct.core.internal.RecTypeNode;
import dev.reduct.core.internal.VarTypeNode;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;

/**
 * Ties the joins and meets of equi-recursive types: a pair that is met again below itself becomes
 * the variable of a {@code Rec}.
 */
final class Knots {
  private record Question(BinaryOperator<Type> rule, Object s, Object t) {}

  /** An answer that is still being worked out. */
  private static final class Knot {
    final Name<Type> name = Name.fresh(Type.class, "X");
    int uses;
  }

  private final RegularTrees trees;
  private final Budget budget;
  private final IdentityHashMap<Object, Binder<Type, Type>> first = new IdentityHashMap<>();
  private final Map<Question, Knot> open = new HashMap<>();
  private final Map<Question, Type> answers = new HashMap<>();
  private int usesOfOpenKnots;

  Knots(RegularTrees trees, Budget budget) {
    this.trees = trees;
    this.budget = budget;
  }

  /** Returns {@code rule} as a function that ends on recursive types. */
  BiFunction<Type, Type, Type> tying(BinaryOperator<Type> rule) {
    return (s, t) -> answer(new Question(rule, key(s), key(t)), () -> rule.apply(s, t));
  }

  /**
   * A join opens a quantifier with a fresh name, which makes new binders below it. So one that
   * comes round again is known by its structure.
   */
  private Object key(Type type) {
    Type shape = trees.shape(type);
    Binder<Type, Type> body =
        switch (shape) {
          case Type.All it -> it.body();
          case Type.Some it -> it.body();
          default -> null;
        };
    boolean isCopy =
        body != null && body != first.computeIfAbsent(BinderNode.of(body).origin(), it -> body);
    return isCopy ? shape : trees.number(type);
  }

  private Type answer(Question question, Supplier<Type> work) {
    Knot outer = open.get(question);
    if (outer != null) {
      outer.uses++;
      usesOfOpenKnots++;
      return VarTypeNode.free(outer.name);
    }
    Type known = answers.get(question);
    return known != null ? known : tied(question, work);
  }

  private Type tied(Question question, Supplier<Type> work) {
    int before = usesOfOpenKnots;
    Knot knot = new Knot();
    open.put(question, knot);
    Type body = budget.unrolling(work);
    open.remove(question);
    usesOfOpenKnots -= knot.uses;
    Type answer = knot.uses == 0 ? body : new RecTypeNode(BinderNode.closing(knot.name, body));
    if (usesOfOpenKnots == before) {
      answers.put(question, answer);
    }
    return answer;
  }
}
