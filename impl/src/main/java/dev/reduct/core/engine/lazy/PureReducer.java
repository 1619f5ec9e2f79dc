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
import dev.reduct.stack.Depth;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Head reduction and the two applicative orders for variables, lambdas and applications, without
 * substitution. It contracts the redexes that the strategy does, so it ends just when that does.
 *
 * <p>A result is a term with indices, good under the number of binders at which it was made. An
 * environment holds such terms with that number, and one is renumbered when it is used elsewhere.
 */
final class PureReducer {
  private static final long BYTES_PER_LEVEL = 2_560;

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

    Value get(int index) {
      return index < size ? values.get(index) : new Bound(base - 1 - (index - size));
    }
  }

  private static final Environment<Value> NO_VALUES = new Environment<>(new Bound(0));

  private final Meter meter;
  private final boolean isHybrid;
  private final Depth depth = new Depth();
  private long levels;
  private long visits;

  private PureReducer(Meter meter, boolean isHybrid) {
    this.meter = meter;
    this.isHybrid = isHybrid;
  }

  /** Returns the result of {@code term}; null if the way there meets any other form. */
  static @Nullable Term result(Term term, Strategy strategy, Meter meter) {
    PureReducer reducer = new PureReducer(meter, strategy == Strategy.HYBRID_APPLICATIVE);
    Scope empty = Scope.under(0, false);
    try {
      return reducer.isHybrid || strategy == Strategy.APPLICATIVE
          ? reducer.normal(term, empty, 0)
          : reducer.headNormal(term, empty, 0);
    } catch (Foreign foreign) {
      return null;
    }
  }

  /** Krivine's machine, which starts again under each lambda that has no argument. */
  private Term headNormal(Term start, Scope startScope, int binders) {
    Deque<Value> arguments = new ArrayDeque<>();
    Value focus = delayed(start, startScope);
    while (focus instanceof Closure(Term term, Scope scope) && !(term instanceof VarNode)) {
      if (term instanceof AppNode app) {
        arguments.push(delayed(app.argument(), scope));
        meter.checkStack(levels + arguments.size());
        meter.occupy(Bytes.NODE);
        focus = delayed(app.function(), scope);
      } else if (arguments.isEmpty()) {
        return under(term, scope.with(new Bound(binders)), binders + 1, this::headNormal);
      } else {
        countBeta();
        focus = delayed(bodyOf(term), scope.with(arguments.pop()));
      }
    }
    Term result = read(focus, binders, this::asWritten);
    while (!arguments.isEmpty()) {
      result = apply(result, read(arguments.pop(), binders, this::asWritten));
    }
    return result;
  }

  private Term asWritten(Term term, Scope scope, int binders) {
    if (TermNode.of(term).isLocallyClosed()) {
      return term;
    }
    if (term instanceof AppNode app) {
      Term function = read(delayed(app.function(), scope), binders, this::asWritten);
      return apply(function, read(delayed(app.argument(), scope), binders, this::asWritten));
    }
    return under(term, scope.with(new Bound(binders)), binders + 1, this::asWritten);
  }

  /** Applicative order. A body is then normal when it is applied: hereditary substitution. */
  private Term normal(Term start, Scope startScope, int binders) {
    Term term = start;
    Scope scope = startScope;
    while (true) {
      boolean isAsMade = scope.size == 0 && scope.base == binders;
      if (scope.isNormal && (isAsMade || TermNode.of(term).isLocallyClosed())) {
        return term;
      }
      if (term instanceof VarNode variable) {
        return variable.index() < 0
            ? term
            : read(scope.get(variable.index()), binders, this::normal);
      }
      if (!(term instanceof AppNode app)) {
        return under(term, scope.with(new Bound(binders)), binders + 1, this::normal);
      }
      Value operator = delayed(app.function(), scope);
      Value function =
          isHybrid ? weak(operator) : made(read(operator, binders, this::normal), binders);
      Value operand = delayed(app.argument(), scope);
      if (!(function instanceof Closure(LamNode lam, Scope outer))) {
        return apply(read(function, binders, this::normal), read(operand, binders, this::normal));
      }
      Value argument = made(read(operand, binders, this::normal), binders);
      countBeta();
      term = bodyOf(lam);
      scope = outer.with(argument);
    }
  }

  /** Call by value, for which a variable is a value. */
  private Value weak(Value start) {
    Value focus = start;
    while (focus instanceof Closure(AppNode app, Scope scope)
        && !(scope.isNormal && scope.size == 0)) {
      Value function = deeper(() -> weak(delayed(app.function(), scope)));
      Value argument = deeper(() -> weak(delayed(app.argument(), scope)));
      if (!(function instanceof Closure(LamNode lam, Scope outer))) {
        meter.allocate(1);
        return new Neutral(function, argument);
      }
      countBeta();
      focus = delayed(bodyOf(lam), outer.with(argument));
    }
    return focus;
  }

  private interface Reading {
    Term of(Term term, Scope scope, int binders);
  }

  private Term read(Value value, int binders, Reading reading) {
    return switch (value) {
      case Bound(int level) -> VarNode.bound(binders - 1 - level, null);
      case Closure(Term term, Scope scope) -> deeper(() -> reading.of(term, scope, binders));
      case Neutral(Value function, Value argument) ->
          deeper(() -> apply(read(function, binders, reading), read(argument, binders, reading)));
    };
  }

  private Term under(Term lambda, Scope inner, int binders, Reading reading) {
    Term body = read(delayed(bodyOf(lambda), inner), binders, reading);
    meter.allocate(1);
    return PureNormaliser.lambda((LamNode) lambda, body);
  }

  private Term apply(Term function, Term argument) {
    meter.allocate(1);
    return new AppNode(function, argument, null);
  }

  private static Value made(Term normalForm, int binders) {
    return delayed(normalForm, Scope.under(binders, true));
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

  private static Term bodyOf(Term lambda) {
    if (!(lambda instanceof LamNode lam)) {
      throw new Foreign();
    }
    return (Term) BinderNode.of(lam.body()).indexedNode();
  }

  private <T> T deeper(Supplier<T> work) {
    meter.checkStack(++levels, BYTES_PER_LEVEL);
    meter.pollAfter(++visits);
    T result = depth.descend(work);
    levels--;
    return result;
  }

  private void countBeta() {
    meter.step();
    meter.allocate(1);
  }
}
