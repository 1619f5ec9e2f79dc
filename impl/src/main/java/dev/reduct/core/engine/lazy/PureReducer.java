package dev.reduct.core.engine.lazy;

import dev.reduct.binding.internal.BinderNode;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.engine.run.Bytes;
import dev.reduct.core.internal.AppNode;
import dev.reduct.core.internal.LamNode;
import dev.reduct.core.internal.TermNode;
import dev.reduct.core.internal.VarNode;
import dev.reduct.meter.Meter;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Head reduction and the two applicative orders for variables, lambdas and applications, without
 * substitution. It contracts the redexes that the strategy does, so it ends just when that does.
 *
 * <p>A result is a term with indices, good under the number of binders at which it was made. An
 * environment holds such terms with that number, and one is renumbered when it is used elsewhere.
 */
final class PureReducer {
  /** Ends a run that has met any other form. */
  private static final class Foreign extends RuntimeException {
    Foreign() {
      super(null, null, false, false);
    }
  }

  private sealed interface Value {}

  /** The variable of the binder under {@code level} others. */
  private record Bound(int level) implements Value {}

  /** A term that is still to be evaluated, or a lambda that is still to be entered. */
  private record Closure(Term term, Scope scope) implements Value {}

  /** By value: an application whose head is a variable. */
  private record Neutral(Value function, Value argument) implements Value {}

  /**
   * What the indices of a term stand for: first the {@code values}, and then the variables of the
   * outermost {@code base} binders.
   *
   * @param isNormal whether the term has no redex until the values are put in
   */
  private record Scope(Environment<Value> values, int size, int base, boolean isNormal) {
    static Scope under(int binders, boolean isNormal) {
      return new Scope(NO_VALUES, 0, binders, isNormal);
    }

    Scope with(Value value) {
      return new Scope(values.with(value), size + 1, base, isNormal);
    }

    /** Tells whether the term is a result, into which nothing has been put. */
    boolean isJustMade() {
      return isNormal && size == 0;
    }

    Value get(int index) {
      return index < size ? values.get(index) : new Bound(base - 1 - (index - size));
    }
  }

  /** What waits for a term. */
  private sealed interface Waiting {}

  /** The term is a body. */
  private record Body(LamNode lambda) implements Waiting {}

  /** The term is a function. By value: the value is. */
  private record Operator(Value argument) implements Waiting {}

  /** The term is the argument of a finished one. */
  private record Operand(Term function) implements Waiting {}

  /** The term is the argument of a beta. By value: the value is that of any function. */
  private record Call(Value function) implements Waiting {}

  private static final Environment<Value> NO_VALUES = new Environment<>(new Bound(0));

  private final Meter meter;
  private final boolean isApplicative;
  private final boolean isHybrid;
  private final Deque<Waiting> stack = new ArrayDeque<>();

  /** How many {@link Body} frames the stack has. */
  private int binders;

  private long pushes;

  private PureReducer(Strategy strategy, Meter meter) {
    this.meter = meter;
    this.isApplicative = strategy == Strategy.APPLICATIVE;
    this.isHybrid = strategy == Strategy.HYBRID_APPLICATIVE;
  }

  /** Returns the result of {@code term}; null if the way there meets any other form. */
  static @Nullable Term result(Term term, Strategy strategy, Meter meter) {
    PureReducer reducer = new PureReducer(strategy, meter);
    try {
      Value start = delayed(term, Scope.under(0, false));
      return reducer.read(reducer.isHead() ? reducer.head(start) : start);
    } catch (Foreign foreign) {
      return null;
    }
  }

  private boolean isHead() {
    return !isApplicative && !isHybrid;
  }

  /** Krivine's machine, which goes on under a lambda that has no argument, up to a variable. */
  private Value head(Value start) {
    Value focus = start;
    while (focus instanceof Closure(Term term, Scope scope) && !(term instanceof VarNode)) {
      if (term instanceof AppNode app) {
        push(new Operator(delayed(app.argument(), scope)));
        focus = delayed(app.function(), scope);
      } else if (stack.peek() instanceof Operator(Value argument)) {
        stack.pop();
        focus = beta(focus, argument);
      } else {
        focus = enter((LamNode) term, scope);
      }
    }
    return focus;
  }

  /** Call by value, for which a variable is a value. */
  private Value weak(Value start) {
    int base = stack.size();
    Value focus = start;
    while (true) {
      if (focus instanceof Closure(AppNode app, Scope scope) && !scope.isJustMade()) {
        push(new Operator(delayed(app.argument(), scope)));
        focus = delayed(app.function(), scope);
      } else if (stack.size() == base) {
        return focus;
      } else if (stack.peek() instanceof Operator(Value argument)) {
        stack.pop();
        push(new Call(focus));
        focus = argument;
      } else {
        Value function = ((Call) stack.pop()).function;
        meter.allocate(1);
        focus = isLambda(function) ? beta(function, focus) : new Neutral(function, focus);
      }
    }
  }

  /**
   * Returns the term of {@code start} inside what waits for it. An applicative order contracts each
   * redex on the way; a body that is normal when it is applied makes that hereditary substitution.
   */
  private Term read(Value start) {
    Term term = leftmostPart(start);
    while (!stack.isEmpty()) {
      meter.allocate(1);
      switch (stack.pop()) {
        case Body(LamNode lambda) -> {
          binders--;
          term = PureNormaliser.lambda(lambda, term);
        }
        case Operator(Value argument) -> {
          push(isApplicative && term instanceof LamNode ? new Call(made(term)) : new Operand(term));
          term = leftmostPart(argument);
        }
        case Operand(Term function) -> term = new AppNode(function, term, null);
        case Call(Value function) -> term = leftmostPart(beta(function, made(term)));
      }
    }
    return term;
  }

  /** Goes down to the first part that needs no more work, and leaves the rest on the stack. */
  private Term leftmostPart(Value start) {
    Value focus = start;
    while (true) {
      switch (focus) {
        case Bound(int level) -> {
          return VarNode.bound(binders - 1 - level, null);
        }
        case Neutral(Value function, Value argument) -> {
          push(new Operator(argument));
          focus = function;
        }
        case Closure(Term term, Scope scope) when isFinished(term, scope) -> {
          return term;
        }
        case Closure(Term term, Scope scope) ->
            focus = term instanceof AppNode app ? enter(app, scope) : enter((LamNode) term, scope);
      }
    }
  }

  private boolean isFinished(Term term, Scope scope) {
    return term instanceof VarNode
        || ((scope.isNormal || isHead()) && TermNode.of(term).isLocallyClosed())
        || (scope.isJustMade() && scope.base == binders);
  }

  private Value enter(LamNode lambda, Scope scope) {
    push(new Body(lambda));
    return delayed(bodyOf(lambda), scope.with(new Bound(binders++)));
  }

  private Value enter(AppNode app, Scope scope) {
    Value function = delayed(app.function(), scope);
    Value argument = delayed(app.argument(), scope);
    if (isHybrid) {
      function = weak(function);
      if (isLambda(function)) {
        push(new Call(function));
        return argument;
      }
    }
    push(new Operator(argument));
    return function;
  }

  private Value beta(Value function, Value argument) {
    meter.step();
    meter.allocate(1);
    Closure closure = (Closure) function;
    return delayed(bodyOf((LamNode) closure.term), closure.scope.with(argument));
  }

  private Value made(Term normalForm) {
    return delayed(normalForm, Scope.under(binders, true));
  }

  private void push(Waiting frame) {
    stack.push(frame);
    meter.checkStack(stack.size());
    meter.occupy(Bytes.NODE);
    // A term that is small as a graph can take long to walk, without a step.
    if (++pushes % Meter.STEPS_PER_POLL == 0) {
      meter.poll();
    }
  }

  private static boolean isLambda(Value value) {
    return value instanceof Closure closure && closure.term instanceof LamNode;
  }

  private static Value delayed(Term term, Scope scope) {
    if (term instanceof VarNode variable && variable.index() >= 0) {
      return scope.get(variable.index());
    }
    if (term instanceof VarNode || term instanceof AppNode || term instanceof LamNode) {
      return new Closure(term, scope);
    }
    throw new Foreign();
  }

  private static Term bodyOf(LamNode lambda) {
    return (Term) BinderNode.of(lambda.body()).indexedNode();
  }
}
