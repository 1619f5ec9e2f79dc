package dev.reduct.core.typing;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.core.Type;
import dev.reduct.core.internal.RecTypeNode;
import dev.reduct.core.internal.VarTypeNode;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;

/**
 * Ties the joins and meets of equi-recursive types: a pair that is met again below itself becomes
 * the variable of a {@code Rec}.
 */
final class Knots {
  private record Question(BinaryOperator<Type> rule, Type s, Type t) {}

  /** An answer that is still being worked out. */
  private static final class Knot {
    final Name<Type> name = Name.fresh(Type.class, "X");
    int uses;
  }

  private final Budget budget;
  private final Map<Question, Knot> open = new HashMap<>();
  private final Map<Question, Type> answers = new HashMap<>();
  private int usesOfOpenKnots;

  Knots(Budget budget) {
    this.budget = budget;
  }

  /** Returns {@code rule} as a function that ends on recursive types. */
  BiFunction<Type, Type, Type> tying(BinaryOperator<Type> rule) {
    return (s, t) -> answer(new Question(rule, s, t));
  }

  private Type answer(Question question) {
    Knot outer = open.get(question);
    if (outer != null) {
      outer.uses++;
      usesOfOpenKnots++;
      return VarTypeNode.free(outer.name);
    }
    Type known = answers.get(question);
    return known != null ? known : tied(question);
  }

  private Type tied(Question question) {
    int before = usesOfOpenKnots;
    Knot knot = new Knot();
    open.put(question, knot);
    Type body = budget.unrolling(() -> question.rule.apply(question.s, question.t));
    open.remove(question);
    usesOfOpenKnots -= knot.uses;
    Type answer = knot.uses == 0 ? body : new RecTypeNode(BinderNode.closing(knot.name, body));
    if (usesOfOpenKnots == before) {
      answers.put(question, answer);
    }
    return answer;
  }
}
