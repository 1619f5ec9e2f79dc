package dev.reduct.core.engine.environment;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Term;
import dev.reduct.core.engine.code.Expression;
import dev.reduct.core.engine.code.Expression.Constant;
import dev.reduct.core.engine.code.Lambda;
import dev.reduct.core.engine.code.Signature;
import dev.reduct.core.engine.code.Slots;
import dev.reduct.core.engine.environment.Abstraction.Kind;
import dev.reduct.core.engine.environment.Variable.Role;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Copies of functions for the types and functions that their calls give them. In {@code map [Nat]
 * [Nat] f}, the copy neither takes nor captures a type, and calls {@code f} directly.
 *
 * <p>A copy makes the same calls as its original, so fuel is the same. Its closure has the source
 * that is left after the bound parameters, so it reads back as the partial application would.
 */
final class Instances {
  // Each copy is translated and compiled on its own. Past these, calls go to the original.
  private static final int MOST_OF_A_FUNCTION = 16;
  private static final int MOST = 256;

  private final CodeCache cache;
  private final Map<Instance, Slots> closures = new HashMap<>();
  private final Map<Lambda, Integer> counts = new HashMap<>();

  Instances(CodeCache cache) {
    this.cache = cache;
  }

  /**
   * Returns the row of a call of a copy, for that of a call which is not given too many arguments.
   *
   * @param home the nearest recursive function or copy around the call
   */
  Expression[] specialise(Expression[] row, @Nullable Abstraction home) {
    if (!(row[0] instanceof Constant(Slots function))) {
      return row;
    }
    Abstraction callee = Abstraction.of(function.lambda());
    if (callee.kind != Kind.FUNCTION && callee.kind != Kind.RECURSIVE) {
      return row;
    }
    Instance before = callee.instance != null ? callee.instance : new Instance(function, List.of());
    Instance wanted = before.appliedTo(Arrays.asList(row).subList(1, row.length));
    Instance instance = withinRecursion(wanted, home);
    int bound = instance.bound() - before.bound();
    Slots copy = bound < 0 || instance.facts().isEmpty() ? null : closure(instance);
    if (copy == null) {
      return row;
    }
    Expression[] rest = Arrays.copyOfRange(row, bound, row.length);
    rest[0] = new Constant(copy);
    return rest;
  }

  /**
   * An argument that changes on the way round a recursion would ask for a new copy at each turn.
   */
  private static Instance withinRecursion(Instance wanted, @Nullable Abstraction home) {
    if (home == null) {
      return wanted;
    }
    if (home.instance != null && home.instance.function() == wanted.function()) {
      return wanted.sharedWith(home.instance);
    }
    return home == Abstraction.of(wanted.function().lambda())
        ? new Instance(wanted.function(), List.of())
        : wanted;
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
      scope = scope.with(new Variable(Role.SELF, new Constant(instance.function()), 0));
      rest = Abstraction.bodyOf(fix.operand());
    }
    for (int i = 0; i < instance.bound(); i++) {
      Object value = ((Instance.Value) instance.fact(i)).value();
      scope = scope.with(new Variable(Role.ofParameter(rest), new Constant(value), 0));
      rest = Abstraction.bodyOf(rest);
    }
    Abstraction copy = Abstraction.copy(cache, (Node) rest, scope, instance);
    return Slots.of(copy.newLambda(Signature.drop(lambda.signature, instance.bound())).shape);
  }
}
