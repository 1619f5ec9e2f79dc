package dev.reduct.core.engine.environment;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Term;
import dev.reduct.core.engine.code.Expression;
import dev.reduct.core.engine.code.Expression.Constant;
import dev.reduct.core.engine.code.Lambda;
import dev.reduct.core.engine.code.Signature;
import dev.reduct.core.engine.code.Slots;
import dev.reduct.core.engine.code.Statement;
import dev.reduct.core.engine.environment.Abstraction.Kind;
import dev.reduct.core.engine.environment.Variable.Role;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Copies of functions for the types and functions that their calls give them. In {@code map [Nat]
 * [Nat] f}, the copy neither takes nor captures a type, and calls {@code f} directly.
 *
 * <p>The closure of a copy has the source that is left after the bound parameters, so it reads back
 * as the partial application would.
 */
final class Instances {
  // Each copy is translated and compiled on its own. Past these, calls go to the original.
  private static final int MOST_OF_A_FUNCTION = 32;
  private static final int MOST = 256;

  /** The level of a parameter that a copy captures. No code has it. */
  private static final int OUTSIDE = -1;

  private final CodeCache cache;
  private final Map<Instance, Slots> closures = new HashMap<>();
  private final Map<Lambda, Integer> counts = new HashMap<>();

  Instances(CodeCache cache) {
    this.cache = cache;
  }

  /**
   * Returns the code that applies a constant function by a copy of it; null if there is none.
   *
   * @param arguments fit the function's first parameters
   * @param home the nearest recursive function or copy around the application
   */
  @Nullable Statement apply(
      Slots function, List<Expression> arguments, @Nullable Abstraction home) {
    Abstraction callee = Abstraction.of(function.lambda());
    if (callee.kind != Kind.FUNCTION && callee.kind != Kind.RECURSIVE) {
      return null;
    }
    Instance before = callee.instance != null ? callee.instance : Instance.of(function);
    Instance instance = before.appliedTo(arguments, outer(before.function(), home));
    Slots copy = instance.equals(before) ? null : closure(instance);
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
            .filter(i -> !(instance.atom(before.bound() + i, i) instanceof Constant))
            .mapToObj(arguments::get)
            .toArray(Expression[]::new);
    return new Statement.Return(
        captures.length == 0 ? new Constant(copy) : new Expression.Make(copy.shape, captures));
  }

  private static @Nullable Instance outer(Slots function, @Nullable Abstraction home) {
    if (home == Abstraction.of(function.lambda())) {
      return Instance.of(function);
    }
    return home != null && home.instance != null && home.instance.function() == function
        ? home.instance
        : null;
  }

  private synchronized @Nullable Slots closure(Instance instance) {
    Slots closure = closures.get(instance);
    Lambda original = instance.function().lambda();
    if (closure == null
        && closures.size() < MOST
        && counts.getOrDefault(original, 0) < MOST_OF_A_FUNCTION) {
      closure = newClosure(instance);
      closures.put(instance, closure);
      counts.merge(original, 1, Integer::sum);
    }
    return closure;
  }

  private Slots newClosure(Instance instance) {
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
    Abstraction copy = Abstraction.copy(cache, (Node) rest, scope, instance);
    copy.captures.putAll(captures);
    return Slots.of(copy.newLambda(Signature.drop(lambda.signature, instance.bound())).shape);
  }
}
