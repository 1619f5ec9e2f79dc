package dev.reduct.core.engine.environment;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Term;
import dev.reduct.core.engine.code.Expression;
import dev.reduct.core.engine.code.Expression.Constant;
import dev.reduct.core.engine.code.GiveUp;
import dev.reduct.core.engine.code.Lambda;
import dev.reduct.core.engine.code.Signature;
import dev.reduct.core.engine.code.Slots;
import dev.reduct.core.engine.code.Statement;
import dev.reduct.core.engine.environment.Variable.Role;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Copies of functions for the types and functions that their calls give them. In {@code map [Nat]
 * [Nat] f}, the copy neither takes nor captures a type, and calls {@code f} directly.
 *
 * <p>The closure of a copy reads back as the partial application would. Copies are translated at
 * once, with the function that asks for them. So which are made does not depend on the engine, the
 * thread or earlier runs.
 */
final class Instances {
  /** The level of a parameter that a copy captures. No code has it. */
  private static final int OUTSIDE = -1;

  /**
   * The most units of a copy, with those that it asks for. Each copy is compiled on its own, so a
   * larger function is better shared between its callers.
   */
  private static final int MOST_OF_ONE = 160;

  // What the copies of one function may take: a little, and more for each of its own units.
  private static final int FREE = 80;
  private static final int PER_UNIT = 8;

  private final SequencedMap<Instance, Slots> closures = new LinkedHashMap<>();
  private long spent;

  /** Returns the code that applies a function by its copy; null if that would be too much code. */
  @Nullable Statement apply(
      Slots function, Instance instance, List<Expression> arguments, Effort effort) {
    Instance before = Instance.of(function);
    Slots copy = effort.isOfCopy ? closure(instance, effort) : closureIfSmall(instance, effort);
    if (copy == null) {
      return null;
    }
    int bound = instance.bound() - before.bound();
    if (bound < arguments.size()) {
      Expression[] passed = arguments.stream().skip(bound).toArray(Expression[]::new);
      return new Statement.Call(new Constant(copy), passed, copy.shape.signature);
    }
    Expression[] captures =
        IntStream.range(0, bound)
            .filter(i -> !instance.isConstant(before.bound() + i))
            .mapToObj(arguments::get)
            .toArray(Expression[]::new);
    return new Statement.Return(
        captures.length == 0 ? new Constant(copy) : new Expression.Make(copy.shape, captures));
  }

  private @Nullable Slots closureIfSmall(Instance instance, Effort caller) {
    Effort effort = caller.forCopy(Math.min(MOST_OF_ONE, FREE + PER_UNIT * caller.spent() - spent));
    int earlier = closures.size();
    try {
      Slots closure = closure(instance, effort);
      spent += effort.spent();
      return closure;
    } catch (GiveUp tooLarge) {
      // The copies that it has asked for may call it.
      while (closures.size() > earlier) {
        closures.pollLastEntry();
      }
      return null;
    }
  }

  private Slots closure(Instance instance, Effort effort) {
    Slots closure = closures.get(instance);
    if (closure == null) {
      effort.spend(instance.function().lambda().arity());
      closure = newClosure(instance);
      closures.put(instance, closure);
      Abstraction.of(closure.lambda()).translateWithin(effort, closure.lambda());
    }
    return closure;
  }

  private static Slots newClosure(Instance instance) {
    Lambda lambda = instance.function().lambda();
    Abstraction original = Abstraction.of(lambda);
    Scope scope = original.scope;
    Term rest = (Term) original.source;
    if (rest instanceof Term.Fix fix) {
      scope = scope.with(new Variable(Role.SELF, new Constant(instance.function()), OUTSIDE));
      rest = Abstraction.bodyOf(fix.operand());
    }
    Map<Variable, Integer> captures = new HashMap<>();
    for (int i = 0; i < instance.bound(); i++) {
      Expression atom = instance.atom(i, i + 1);
      Variable parameter = new Variable(Role.ofParameter(rest), atom, OUTSIDE);
      if (!(atom instanceof Constant)) {
        captures.put(parameter, captures.size());
      }
      scope = scope.with(parameter);
      rest = Abstraction.bodyOf(rest);
    }
    Abstraction copy = Abstraction.copy(original.cache, (Node) rest, scope, instance);
    copy.captures.putAll(captures);
    return Slots.of(copy.newLambda(Signature.drop(lambda.signature, instance.bound())).shape);
  }
}
